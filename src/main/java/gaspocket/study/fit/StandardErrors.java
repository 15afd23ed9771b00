package gaspocket.study.fit;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The standard errors of a fit's coordinates and, last, of its log gain, from the singular values of the Jacobian. */
final class StandardErrors {
    /** A direction whose singular value is below this share of the largest does not change the curve. */
    private static final double NO_EFFECT = 1e-5;

    private final SingularValueDecomposition decomposition;
    private final double noise;

    StandardErrors(FitTrial best) {
        RealMatrix slopes = best.slopes(true);
        RealMatrix jacobian =
                new Array2DRowRealMatrix(slopes.getRowDimension(), slopes.getColumnDimension() + 1).scalarAdd(1);
        jacobian.setSubMatrix(slopes.getData(), 0, 0);
        decomposition = new SingularValueDecomposition(jacobian);
        noise = Math.sqrt(best.cost() / (jacobian.getRowDimension() - jacobian.getColumnDimension()));
    }

    /** The standard deviation of one point's logarithm. */
    double noise() {
        return noise;
    }

    /** Infinite if the coordinate can move, with others, and leave the curve as it is. */
    double of(int index) {
        double[] values = decomposition.getSingularValues();
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            double share = decomposition.getV().getEntry(index, k);
            if (values[k] > NO_EFFECT * values[0]) {
                sum += Math.pow(share / values[k], 2);
            } else if (Math.abs(share) > 0.01) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return noise * Math.sqrt(sum);
    }

    /** Whether a coordinate has a real part in the direction that the sweep decides least. */
    boolean isInWeakestDirection(int index) {
        return Math.abs(decomposition.getV().getEntry(index, decomposition.getSingularValues().length - 1)) > 0.1;
    }
}
