package gaspocket.io.data.table;

import gaspocket.units.EnumNames;

/** How a sweep's amplitude is written. */
public enum AmplitudeScale {
    LINEAR,
    /** 20 log₁₀ of the amplitude. */
    DB,
    /** Its square. */
    POWER,
    LOG10,
    LN;

    public double toLinear(double value) {
        return switch (this) {
            case LINEAR -> value;
            case DB -> Math.pow(10, value / 20);
            case POWER -> Math.sqrt(value);
            case LOG10 -> Math.pow(10, value);
            case LN -> Math.exp(value);
        };
    }

    /** The derivative of the amplitude's natural logarithm with respect to the value as written. */
    public double relativeSlope(double value) {
        return switch (this) {
            case LINEAR -> 1 / value;
            case DB -> Math.log(10) / 20;
            case POWER -> 0.5 / value;
            case LOG10 -> Math.log(10);
            case LN -> 1;
        };
    }

    public String label() {
        return this == DB ? "dB" : EnumNames.of(this);
    }
}
