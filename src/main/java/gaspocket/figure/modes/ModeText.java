package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Mode;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;

/** A mode's numbers as text, with their symbols between dollar signs. */
public final class ModeText {
    private ModeText() {}

    public static String name(Mode mode) {
        return "Mode " + mode.number() + (mode.azimuthal() > 0 ? ", m = " + mode.azimuthal() : "");
    }

    public static String frequency(Mode mode, boolean physical) {
        return physical
                ? Quantity.FREQUENCY.format(mode.frequency(), 4)
                : "$f$ = " + Numbers.format(ModeQuantity.FREQUENCY.of(mode, 1), 4);
    }

    public static String damping(Mode mode, boolean physical) {
        return "$β$ = " + Axis.reading(ModeQuantity.DAMPING.kind(physical), physical ? mode.damping() : mode.beta(), 3);
    }

    public static String quality(Mode mode) {
        return "$Q$ = " + (Double.isInfinite(mode.quality()) ? "∞" : Axis.reading(Axis.Kind.PLAIN, mode.quality(), 3));
    }

    /** Its name and numbers, in plain text. */
    public static String description(Mode mode, boolean physical) {
        return name(mode) + ": "
                + TextStyle.plain(
                        mode.isOverdamped()
                                ? "overdamped"
                                : String.join(", ", frequency(mode, physical), damping(mode, physical), quality(mode)));
    }

    /** A numbered vertical line at each mode's ω, times a factor. */
    public static List<Chart.Guide> guides(List<Mode> modes, double perOmega) {
        return modes.stream()
                .map(mode -> new Chart.Guide(
                        perOmega * mode.omega(), Integer.toString(mode.number()), ThemeColor.ofMode(mode.number())))
                .toList();
    }
}
