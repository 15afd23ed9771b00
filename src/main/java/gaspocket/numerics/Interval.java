package gaspocket.numerics;

/** Two values of one quantity, in SI and in either order. */
public record Interval(double from, double to) {
    public double min() {
        return Math.min(from, to);
    }

    public double max() {
        return Math.max(from, to);
    }

    public boolean holds(double value) {
        return value >= min() && value <= max();
    }

    /** Whether a value above zero lies within it, or at an end but for rounding. */
    public boolean holdsButForRounding(double value) {
        return value >= min() * (1 - 1e-9) && value <= max() * (1 + 1e-9);
    }
}
