package gaspocket.numerics.fit;

import gaspocket.errors.FitFinding;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A reference sweep, read off at the frequencies of another sweep that is to be divided by it. */
public final class ReferenceCurve {
    private final List<Sample> samples;

    private ReferenceCurve(List<Sample> samples) {
        this.samples = samples;
    }

    /**
     * The quotients, without the points that lie outside the reference's range. The reference is linear between its points in the logarithms of both x and y. Both are by rising x.
     * Errors add in quadrature where the sweep has them, and phases are subtracted where both have them.
     */
    public static List<Sample> divide(List<Sample> sweep, List<Sample> reference) {
        if (sweep.isEmpty()) {
            return sweep;
        }
        List<Sample> usable = usable(reference, range(sweep));
        if (arePaired(sweep, usable, Sample::x)) {
            return IntStream.range(0, sweep.size())
                    .mapToObj(i -> quotient(sweep.get(i), usable.get(i)))
                    .toList();
        }
        ReferenceCurve curve = new ReferenceCurve(withoutRepeats(usable));
        Interval covered = range(usable);
        List<Sample> quotients = sweep.stream()
                .filter(point -> covered.holdsButForRounding(point.x()))
                .map(point -> quotient(point, curve.at(point.x())))
                .toList();
        if (quotients.isEmpty()) {
            throw new InvalidInputException("The reference covers " + format(covered)
                    + ", and the sweep has no point there: it covers " + format(range(sweep)) + ".");
        }
        return quotients;
    }

    /**
     * Whether both have exactly the same frequencies. They are then divided point by point, even where a frequency is repeated.
     * Points that were recorded together share their drift, which then cancels.
     */
    public static <T> boolean arePaired(List<T> sweep, List<T> reference, ToDoubleFunction<T> x) {
        return Arrays.equals(
                sweep.stream().mapToDouble(x).toArray(),
                reference.stream().mapToDouble(x).toArray());
    }

    /** The remark on the points that a division left out, if it left any out. */
    public static Optional<Reason> leftOut(int count) {
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        FitFinding.OUTSIDE_REFERENCE.of(count, count == 1 ? "point that lies" : "points that lie"));
    }

    /** The points that are above zero. A sweep cannot be divided by one that is not, so none of those may lie within its range. */
    public static List<Sample> usable(List<Sample> reference, Interval sweep) {
        List<Sample> above = reference.stream().filter(point -> point.y() > 0).toList();
        if (above.isEmpty()) {
            throw new InvalidInputException("The reference has no value above zero, so nothing can be divided by it.");
        }
        reference.stream()
                .filter(point -> !(point.y() > 0) && sweep.holdsButForRounding(point.x()))
                .findFirst()
                .ifPresent(point -> {
                    throw new InvalidInputException("The reference is " + (point.y() == 0 ? "zero" : "negative")
                            + " at " + format(point.x()) + ", so the sweep cannot be divided by it.");
                });
        return above;
    }

    /** Of points by rising x. */
    public static Interval range(List<Sample> points) {
        return new Interval(points.get(0).x(), points.get(points.size() - 1).x());
    }

    private static String format(Interval range) {
        return format(range.min()) + " to " + format(range.max());
    }

    private static String format(double hertz) {
        return Quantity.FREQUENCY.format(hertz, 5);
    }

    private static Sample quotient(Sample point, Sample divisor) {
        double y = point.y() / divisor.y();
        double error = point.error() == 0 ? 0 : Math.hypot(point.error(), y * divisor.error()) / divisor.y();
        if (!Double.isFinite(y + error) || (y == 0 && point.y() != 0)) {
            throw new InvalidInputException(
                    "At " + format(point.x()) + " the sweep and the reference differ too much in size to be divided.");
        }
        return new Sample(
                point.x(),
                y,
                Double.isNaN(divisor.phase()) ? point.phase() : turn(divisor.phase(), point.phase()),
                error);
    }

    /** The shorter turn from one angle to another, in degrees. */
    private static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** With the points of one frequency as their geometric mean. */
    static List<Sample> withoutRepeats(List<Sample> points) {
        List<Sample> means = new ArrayList<>();
        int repeats = 0;
        for (Sample point : points) {
            int last = means.size() - 1;
            repeats = last >= 0 && means.get(last).x() == point.x() ? repeats + 1 : 0;
            if (repeats == 0) {
                means.add(point);
            } else {
                means.set(last, between(means.get(last), point, 1.0 / (repeats + 1), point.x()));
            }
        }
        return means;
    }

    private Sample at(double x) {
        int found = Collections.binarySearch(samples, new Sample(x, 0, 0, 0), Comparator.comparingDouble(Sample::x));
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == samples.size()) {
            return samples.get(found >= 0 ? found : Math.max(0, above - 1));
        }
        Sample left = samples.get(above - 1);
        Sample right = samples.get(above);
        return between(
                left, right, Math.log1p((x - left.x()) / left.x()) / Math.log1p((right.x() - left.x()) / left.x()), x);
    }

    private static Sample between(Sample from, Sample to, double share, double x) {
        double y = Math.pow(from.y(), 1 - share) * Math.pow(to.y(), share);
        return new Sample(
                x,
                y,
                from.phase() + share * turn(from.phase(), to.phase()),
                y * Math.hypot((1 - share) * from.error() / from.y(), share * to.error() / to.y()));
    }
}
