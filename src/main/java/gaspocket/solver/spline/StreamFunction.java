package gaspocket.solver.spline;

/** A real stream function, as a coefficient for every spline of a map. */
public final class StreamFunction {
    private final double[][] coefficients;

    StreamFunction(double[][] coefficients) {
        this.coefficients = coefficients;
    }

    public StreamValue at(SplinePoint point) {
        double[][] inP = point.inP();
        double[][] inQ = point.inQ();
        double[] sums = new double[6];
        for (int b = 0; b < point.side(); b++) {
            double[] row = coefficients[point.j() + b];
            double value = 0;
            double slope = 0;
            double bend = 0;
            for (int a = 0; a < point.side(); a++) {
                value += row[point.i() + a] * inP[0][a];
                slope += row[point.i() + a] * inP[1][a];
                bend += row[point.i() + a] * inP[2][a];
            }
            sums[0] += value * inQ[0][b];
            sums[1] += slope * inQ[0][b];
            sums[2] += value * inQ[1][b];
            sums[3] += bend * inQ[0][b];
            sums[4] += slope * inQ[1][b];
            sums[5] += value * inQ[2][b];
        }
        return point.place().value(sums);
    }
}
