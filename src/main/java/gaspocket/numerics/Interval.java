package gaspocket.numerics;

/** Two values of one quantity, in SI and in either order. */
public record Interval(double from, double to) {
    public double min() {
        return Math.min(from, to);
    }

    public double max() {
        return Math.max(from, to);
    }
}
