package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.paint.AxisRange;
import gaspocket.rules.Input;
import gaspocket.study.result.ChartAxis;
import gaspocket.units.Numbers;

/** The axis of an input, on a chart of modes or a map. */
final class InputAxis {
    private InputAxis() {}

    static Axis of(ChartAxis axis) {
        Input input = axis.input();
        // A plain axis shows SI values, and leaves their unit to its title.
        String unit =
                kindOf(input) == Axis.Kind.PLAIN ? input.quantity().unitFor(1).symbol() : "";
        return new Axis(
                input.column(),
                input.axisName() + " " + symbol(input) + (unit.isEmpty() ? "" : " (" + unit + ")"),
                kindOf(input),
                rangeOf(axis));
    }

    static AxisRange rangeOf(ChartAxis axis) {
        return new AxisRange(axis.range().min(), axis.range().max(), axis.log());
    }

    /** What a cursor says of an input: "P = 20.55". */
    static String reading(Input input, double value) {
        Axis.Kind kind = kindOf(input);
        return symbol(input) + " = "
                + (kind == Axis.Kind.PLAIN ? Numbers.format(value, 4) : Axis.reading(kind, value, 4));
    }

    private static String symbol(Input input) {
        return input == Input.OH ? "Oh" : "$" + input.symbol().replace("₀", "_0") + "$";
    }

    private static Axis.Kind kindOf(Input input) {
        return switch (input.quantity()) {
            case LENGTH -> Axis.Kind.METRE;
            case VOLUME -> Axis.Kind.CUBIC_METRE;
            case PRESSURE -> Axis.Kind.PASCAL;
            case ANGLE -> Axis.Kind.DEGREE;
            case TIME -> Axis.Kind.SECOND;
            case TENSION -> Axis.Kind.NEWTON_PER_METRE;
            default -> Axis.Kind.PLAIN;
        };
    }
}
