package gaspocket.numerics.fit;

import gaspocket.numerics.Interval;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The noise of a reference that is interpolated. Each of its points passes its noise on to all points of the sweep between
 * its two neighbours, so those are not independent.
 *
 * @param logX the logarithms of its frequencies, rising
 * @param mostVariance an upper bound on the variance of the noise in the logarithms of its values, from their own scatter
 */
public record ReferenceNoise(List<Double> logX, double mostVariance) {
    /** Differences of this order take away nearly all of a smooth curve, and leave its noise. */
    private static final int ORDER = 4;

    /** A difference counts as no more than this many times the median one, so that a sharp resonance is not taken for noise. */
    private static final double MOST_OVER_MEDIAN = 4;

    /** The variance that m differences show is multiplied by 1 + MARGIN/√m, so that chance seldom leaves it too low. */
    private static final double MARGIN = 8;

    /** Empty if the two are divided point by point, or the reference has too few points to show its noise. Both are by rising x. */
    public static Optional<ReferenceNoise> of(List<Sample> sweep, List<Sample> reference) {
        if (sweep.isEmpty() || ReferenceCurve.arePaired(sweep, reference, Sample::x)) {
            return Optional.empty();
        }
        Interval swept = ReferenceCurve.range(sweep);
        List<Sample> points = ReferenceCurve.withoutRepeats(ReferenceCurve.usable(reference, swept));
        double[] differences = IntStream.range(0, points.size() - ORDER)
                .mapToObj(first -> points.subList(first, first + ORDER + 1))
                .filter(run -> run.get(0).x() <= swept.max() && run.get(ORDER).x() >= swept.min())
                .mapToDouble(ReferenceNoise::difference)
                .filter(Double::isFinite)
                .toArray();
        if (differences.length == 0) {
            return Optional.empty();
        }
        double most = MOST_OVER_MEDIAN * StatUtils.percentile(differences, 50);
        double noise = Residuals.rootMeanSquare(
                Arrays.stream(differences).map(size -> Math.min(size, most)).toArray());
        return Optional.of(new ReferenceNoise(
                points.stream().map(point -> Math.log(point.x())).toList(),
                noise * noise * (1 + MARGIN / Math.sqrt(differences.length))));
    }

    /** The size of a run's divided difference in the logarithms, scaled so that it scatters as one point's noise does. */
    private static double difference(List<Sample> run) {
        double sum = 0;
        double squares = 0;
        for (Sample point : run) {
            double weight = run.stream()
                    .filter(other -> other.x() != point.x())
                    .mapToDouble(other -> 1 / Math.log(point.x() / other.x()))
                    .reduce(1, (product, factor) -> product * factor);
            sum += weight * Math.log(point.y());
            squares += weight * weight;
        }
        return Math.abs(sum) / Math.sqrt(squares);
    }

    /** The part of it that some points of the sweep have in common. */
    public SharedNoise sharedBy(List<Sample> points) {
        double[] places = points.stream()
                .mapToDouble(point -> placeOf(Math.log(point.x())))
                .toArray();
        RealMatrix overlap = new Array2DRowRealMatrix(places.length, places.length);
        for (int i = 0; i < places.length; i++) {
            int below = (int) places[i];
            for (int j = 0; j < places.length; j++) {
                double sum = share(places[i], below) * share(places[j], below)
                        + share(places[i], below + 1) * share(places[j], below + 1);
                overlap.setEntry(i, j, i == j ? 0 : sum);
            }
        }
        return new SharedNoise(overlap, mostVariance);
    }

    /** Where a frequency lies among the reference's points: 2.5 is halfway from the third to the fourth. */
    private double placeOf(double logarithm) {
        int found = Collections.binarySearch(logX, logarithm);
        int below = (int) Numbers.clamp(found >= 0 ? found : -found - 2, 0, logX.size() - 2);
        return below + Numbers.clamp((logarithm - logX.get(below)) / (logX.get(below + 1) - logX.get(below)), 0, 1);
    }

    /** The weight of one of the reference's points in the value at a place. */
    private static double share(double place, int index) {
        return Math.max(0, 1 - Math.abs(place - index));
    }
}
