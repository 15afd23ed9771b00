package gaspocket.app.control;

import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.app.model.WindowContext;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The sliders of the sound that drives the pit. */
public final class DriveSliders {
    private DriveSliders() {}

    /** The drive's frequency, over a range of dimensionless ω. {@code also} is a change that goes with each move. */
    public static QuantitySlider frequency(WindowContext context, double lowestOmega, UnaryOperator<Session> also) {
        return slider(
                context,
                Settings.DRIVE,
                "Drive",
                "The frequency of the sound",
                "kHz",
                also,
                () -> new SliderRange(
                        (Cap.of(context.editor().session().pocket()).isLong() ? 0.1 : lowestOmega)
                                * hertzPerOmega(context.editor()),
                        50 * hertzPerOmega(context.editor())));
    }

    public static QuantitySlider pressure(WindowContext context, UnaryOperator<Session> also) {
        return slider(
                context,
                Settings.SOUND_PRESSURE,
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
                session.get(Settings.PHYSICAL_UNITS) ? x : x * ResponseResult.hertzPerOmega(session.pocket()));
    }

    private static double hertzPerOmega(SessionEditor editor) {
        return ResponseResult.hertzPerOmega(editor.session().pocket());
    }

    private static QuantitySlider slider(
            WindowContext context,
            Setting<Double> setting,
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
                        session -> session.get(setting),
                        session -> unit.after(Numbers.brief(unit.count(session.get(setting)))),
                        text -> kind.parse(name, text, bareUnit),
                        value ->
                                context.editor().edit(session -> also.apply(session.withChecked(setting, inSi, value))),
                        range));
    }
}
