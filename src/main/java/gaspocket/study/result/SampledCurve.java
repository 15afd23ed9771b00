package gaspocket.study.result;

import gaspocket.physics.Curve;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/** One mode against P, with its values worked out once at the points that a chart draws. Any other point is worked out when asked for. */
final class SampledCurve {
    record Key(Curve curve, ChartAxis axis, boolean withShares) {}

    private final Curve curve;
    private final double[] points;
    private final double[] sampled;
    private final List<Optional<Complex>> values;

    /** Empty unless a chart shows them, since each is a solve. */
    private final List<OptionalDouble> shares;

    SampledCurve(Key key) {
        curve = key.curve;
        double[] solved = curve.solvedPoints();
        points = new double[Math.max(0, 2 * solved.length - 1)];
        Arrays.setAll(points, i -> (solved[i / 2] + solved[(i + 1) / 2]) / 2);
        sampled = drawnOver(key.axis);
        values = Arrays.stream(sampled).mapToObj(curve::at).toList();
        shares = key.withShares
                ? Arrays.stream(sampled).mapToObj(curve::gasShare).toList()
                : List.of();
    }

    /** The solved points, and one between each two. */
    double[] points() {
        return points;
    }

    /** The P that a chart draws, rising. */
    double[] drawnOver(ChartAxis axis) {
        return Numbers.spacedWith(axis.range().min(), axis.range().max(), ChartAxis.EVEN_POINTS, axis.log(), points);
    }

    Optional<Complex> at(double p) {
        int index = Arrays.binarySearch(sampled, p);
        return index < 0 ? curve.at(p) : values.get(index);
    }

    OptionalDouble gasShare(double p) {
        int index = shares.isEmpty() ? -1 : Arrays.binarySearch(sampled, p);
        return index < 0 ? curve.gasShare(p) : shares.get(index);
    }
}
