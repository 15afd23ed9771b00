package gaspocket.app.control;

import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.app.model.WindowContext;
import gaspocket.study.result.Drive;
import gaspocket.study.session.Cap;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The sliders of the sound that drives the pit. */
public final class DriveSliders {
    private static final double HIGHEST_OMEGA = 50;

    private DriveSliders() {}

    /** The drive's frequency. {@code also} is a change that goes with each move. */
    public static QuantitySlider frequency(WindowContext context, UnaryOperator<Session> also) {
        SessionEditor editor = context.editor();
        QuantitySlider slider = slider(
                context,
                Settings.DRIVE,
                context.messages()::driveOf,
                "Drive",
                "The frequency of the sound",
                "kHz",
                also,
                () -> {
                    Session session = editor.session();
                    Stream<Session> pits = session.get(Settings.TAB) == Settings.Tab.RESPONSE
                            ? new Pits(session).sessions().stream()
                            : Stream.of(session);
                    DoubleSummaryStatistics ends =
                            pits.flatMapToDouble(DriveSliders::endsOfDrive).summaryStatistics();
                    return new SliderRange(ends.getMin(), ends.getMax());
                });
        editor.watch(
                Settings.DRIVE_FOLLOWS,
                mode -> slider.setGloss(
                        mode == FollowedMode.NONE
                                ? ""
                                : "on " + (mode == FollowedMode.LOUDEST ? "the loudest" : mode.phrase())));
        context.messages().followedDrive.addListener((property, before, hertz) -> slider.follow());
        return slider;
    }

    /** In Hz, for one pit. An array rings lower than that, so its slider starts as low as that of a long neck. */
    private static DoubleStream endsOfDrive(Session pit) {
        double lowest = pit.get(Settings.TAB) == Settings.Tab.ARRAY
                ? Cap.SLOW_OMEGA
                : Cap.of(pit.pocket()).lowestOmega();
        return DoubleStream.of(lowest, HIGHEST_OMEGA).map(omega -> omega * Drive.hertzPerOmega(pit.pocket()));
    }

    public static QuantitySlider pressure(WindowContext context, UnaryOperator<Session> also) {
        return slider(
                context,
                Settings.SOUND_PRESSURE,
                session -> session.get(Settings.SOUND_PRESSURE),
                "Sound",
                "The sound pressure at the wall: twice the incident wave's",
                "kPa",
                also,
                () -> new SliderRange(1, 1e5));
    }

    /** The session with its drive at a value read from a chart's axis. */
    public static Session tunedFromChart(Session session, double x) {
        return session.withChecked(
                Settings.DRIVE,
                "Drive in Hz",
                session.get(Settings.PHYSICAL_UNITS) ? x : x * Drive.hertzPerOmega(session.pocket()));
    }

    private static QuantitySlider slider(
            WindowContext context,
            Setting<Double> setting,
            Function<Session, Double> shown,
            String name,
            String tip,
            String bareUnit,
            UnaryOperator<Session> also,
            Supplier<SliderRange> range) {
        Quantity kind = Quantity.measuredIn(bareUnit);
        Quantity.Unit unit = kind.unit(bareUnit).orElseThrow();
        String inSi = name + " in " + kind.unitFor(1).symbol();
        return new QuantitySlider(
                context,
                setting.key(),
                name,
                "",
                tip,
                new QuantitySlider.Link(
                        shown,
                        session -> unit.after(Numbers.brief(unit.count(shown.apply(session)))),
                        text -> kind.parse(name, text, bareUnit),
                        value ->
                                context.editor().edit(session -> also.apply(session.withChecked(setting, inSi, value))),
                        range));
    }
}
