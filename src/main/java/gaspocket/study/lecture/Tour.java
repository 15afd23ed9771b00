package gaspocket.study.lecture;

import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;

/** The ten-minute lecture that ships with the program. Its captions are also read on paper and on a phone, and TourTest checks each number in them. */
public final class Tour {
    public static final String TITLE = "How a gas pocket rings";

    private Tour() {}

    /** A session that holds the tour, at its first scene. */
    public static Session session() {
        List<LectureScene> scenes = scenes();
        return scenes.get(0).state().with(Settings.SCENES, scenes);
    }

    private static List<LectureScene> scenes() {
        Session modes = Session.forNewWindow().with(Settings.COMPARE, List.of()).with(Settings.ESTIMATE, false);
        Session pit = modes.with(Settings.TAB, Settings.Tab.PIT);
        Session pluck = pit.with(Settings.PIT_VIEW, Settings.PitView.PLUCK);
        Session energy = modes.with(Settings.RIGHT_CHART, Settings.RightChart.GAS_SHARE);
        return List.of(
                new LectureScene(
                        "A pit traps gas under water. Its surface, the meniscus, rings like a drum: surface tension and the gas are the springs, and the water is the mass. The gas is drawn orange when it is squeezed, and violet when it swells.",
                        pit),
                new LectureScene(
                        "Each way of ringing is a mode. In the lowest, the blue one, this pit of radius 15\u00a0µm rings at 116\u00a0kHz. P is the stiffness of the gas over that of the surface. As P rises, the dots climb the curves of frequency.",
                        modes),
                new LectureScene(
                        "A stiffer spring should ring higher for ever, as the older theory in grey does. But each curve levels off, on a plateau. Mode 0 is within 5\u00a0% of its 231\u00a0kHz by P = 200, and mode 1, in orange, of its 488\u00a0kHz by P = 500. Why?",
                        modes.with(Settings.ESTIMATE, true).with(Input.P, 3000), List.of(), true),
                new LectureScene(
                        "At P = 3 the gas is soft. A finger dents the meniscus, and the gas gives way. Once let go it rings, and so does the volume of the gas.",
                        pluck.with(Input.P, 3)),
                new LectureScene(
                        "At P = 3000 the gas will not be squeezed: as the middle goes down, the rest comes up, and the volume stays.",
                        pluck.with(Input.P, 3000)),
                new LectureScene(
                        "Ringing freely, the meniscus spares a stiff gas too: a band by the rim moves against the middle, and the volume stays. A soft gas, at P = 30, makes no such band.",
                        pit.with(Input.P, 3000)),
                new LectureScene(
                        "That explains the plateau. The second chart shows that the gas holds 73\u00a0% of mode 0's energy at P = 40, but under 1\u00a0% at P = 10000. A spring that is not squeezed cannot set the pitch, so a stiffer one changes nothing.",
                        energy.with(Input.P, 1e4)),
                new LectureScene(
                        "Sound works by squeezing the gas, so look at the volume, in orange: it has no peak at a mode that spares the gas. At P = 1000 the loudest is mode 2, which still squeezes it, and not mode 0.",
                        modes.with(Settings.TAB, Settings.Tab.RESPONSE)
                                .with(Input.P, 1000)
                                .with(Settings.DRIVE, 7.64e5)),
                new LectureScene(
                        "Water is viscous, and the Ohnesorge number Oh says how much. The colours mark the thin layer where it rubs on the meniscus. The layer thickens as Oh rises.",
                        pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY)),
                new LectureScene(
                        "In a thicker liquid, at Oh = 0.3, friction resists the band more than the gas resists a squeeze. So mode 0 keeps squeezing the gas, loses its plateau, and climbs past the other modes.",
                        energy.with(Input.P, 300).with(Input.OH, 0.3)),
                new LectureScene(
                        "And what is it for? Driven at its resonance, the pit stirs the water into a steady ring vortex, which mixes and pumps. Off resonance the jet is far slower.",
                        modes.with(Settings.TAB, Settings.Tab.RESPONSE)
                                .with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING)
                                .with(Settings.DRIVE, 1.16e5)
                                .with(Settings.SOUND_PRESSURE, 400.0)));
    }
}
