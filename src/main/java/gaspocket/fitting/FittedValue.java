package gaspocket.fitting;

/** A value in SI, and its standard error. Both are NaN if the points do not decide it. */
public record FittedValue(double value, double standardError) {
    static final FittedValue UNDECIDED = new FittedValue(Double.NaN, Double.NaN);
}
