package gaspocket.study.lecture;

import gaspocket.rules.Input;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PictureName;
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
        Session modes = Session.forNewWindow().with(Settings.ESTIMATE, false).with(Settings.MODE_GRID, false);
        Session lowest = modes.withModeAlone(0);
        Session chart = lowest.with(Settings.ENLARGED, PictureName.FREQUENCY);
        Session pit = modes.with(Settings.TAB, Settings.Tab.PIT);
        Session pluck = pit.with(Settings.PIT_VIEW, Settings.PitView.PLUCK);
        // An axis that fitted the curve would give its plateau away.
        List<LectureScene.Zoom> roomToRise = List.of(new LectureScene.Zoom("frequency_hz", 0, 6e5, false));
        return List.of(
                new LectureScene(
                        "A pit traps gas under water. Its surface, the meniscus, rings like a drum: surface tension and the gas are the springs, and the water is the mass. The gas turns orange when squeezed, and violet when it swells.",
                        pit),
                new LectureScene(
                        "This pit rings at 116\u00a0kHz. P is the stiffness of the gas over that of the surface. How high will it ring at P = 10000? Predict the rest of the curve, and then raise P to draw it.",
                        chart.withTraceUpToCursor(),
                        roomToRise,
                        false),
                new LectureScene(
                        "The older theory, in grey, rises for ever. The real curve levels off, on a plateau at 231\u00a0kHz. How can a stiffer spring make no difference?",
                        chart.with(Settings.ESTIMATE, true).with(Input.P, 3000),
                        roomToRise,
                        false),
                new LectureScene(
                        "The meniscus stops squeezing the gas. As the middle rises, a ring by the rim sinks by as much, so the volume stays. A spring that is not squeezed cannot set the frequency. Lower P, and the ring goes.",
                        lowest.with(Input.P, 3000)),
                new LectureScene(
                        "A finger shows the same. At P = 3 the gas is soft, and gives way. What will the rest of the meniscus do when the gas is stiff?",
                        pluck.with(Input.P, 3)),
                new LectureScene(
                        "At P = 3000 the gas will not be squeezed: as the middle goes down, the rest comes up.",
                        pluck.with(Input.P, 3000)),
                new LectureScene(
                        "The pit has higher modes too. Will they level off as well? As P rises, follow how much each of them changes the volume.",
                        modes.with(Input.P, 300).withTraceUpToCursor(),
                        List.of(),
                        true),
                new LectureScene(
                        "Sound works by squeezing the gas. So which mode answers it best at P = 1000? The volume, in orange, peaks at mode 2, which still squeezes the gas.",
                        modes.with(Settings.TAB, Settings.Tab.RESPONSE)
                                .with(Input.P, 1000)
                                .with(Settings.DRIVE, 7.64e5)),
                new LectureScene(
                        "Water is viscous, and the Ohnesorge number Oh says how much. The colours mark the thin layer where it rubs on the meniscus. What will a thicker liquid do to the plateau?",
                        pit.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY)),
                new LectureScene(
                        "At Oh = 0.3, friction resists the ring by the rim more than the gas resists a squeeze. So mode 0 keeps changing the volume, and loses its plateau. On the map, the plateau is the dark part, where the volume stays.",
                        lowest.withMap()
                                .with(Settings.MAP_COLOUR, Settings.MapColour.VOLUME)
                                .with(Input.P, 300)
                                .with(Input.OH, 0.3)),
                new LectureScene(
                        "And what is it for? Driven at its resonance, the pit stirs the water into a steady ring vortex, which mixes and pumps. Off resonance the jet is far slower.",
                        modes.with(Settings.TAB, Settings.Tab.RESPONSE)
                                .with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING)
                                .with(Settings.DRIVE, 1.16e5)
                                .with(Settings.SOUND_PRESSURE, 400.0)));
    }
}
