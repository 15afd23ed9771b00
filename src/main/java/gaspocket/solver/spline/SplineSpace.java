package gaspocket.solver.spline;

import gaspocket.numerics.BorderedBandMatrix;
import gaspocket.numerics.JacobiPolynomials;
import gaspocket.solver.bulge.TabulatedMeniscus;
import gaspocket.solver.equation.ViscousModel;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The unknowns of a stream function on a map. First come the splines that leave the axis and the walls still, in rows from the far edge
 * to the cap, so that the two rows that move the cap are last and can be held. Then comes one unknown for each shape of the meniscus.
 */
public final class SplineSpace {
    private static final double[] NONE = {};

    private final LiquidMap map;
    private final int terms;
    private final CapLine cap;

    /** By row j and column i; −1 for a spline that is not an unknown. */
    private final int[][] numbers;

    /** How many unknowns come before each of the first two rows, and in all. */
    private final int[] before = new int[2];

    private final int inner;

    /** For the first two rows, by column, what a unit of each shape adds to the coefficient. */
    private final double[][][] ofShapes;

    /** The whole flux of shape 0 passes the walls, and the other shapes have none. */
    private final double[] onWall = {1.0 / 8};

    SplineSpace(LiquidMap map, int terms) {
        this.map = map;
        this.terms = terms;
        cap = new CapLine(map);
        numbers = new int[map.inQ().count()][map.inP().count()];
        int count = 0;
        for (int j = numbers.length - 1; j >= 0; j--) {
            before[Math.min(j, 1)] = count;
            for (int i = 0; i < numbers[j].length; i++) {
                numbers[j][i] = i < CapLine.FIRST || map.touchesWall(i, j) ? -1 : count++;
            }
        }
        inner = count;
        ofShapes = new double[2][map.inP().count()][terms];
        RealMatrix slopes = cap.derivatives(1);
        for (int n = 0; n < terms; n++) {
            int shape = n;
            double[] flux = cap.fit(k -> flux(shape, cap.nodes().get(k).place().r()), n == 0 ? onWall[0] : 0);
            double[] byP = slopes.operate(flux);
            double[] second = secondRow(flux, k -> -cap.nodes().get(k).pPerNormal() * byP[k]);
            for (int i = 0; i < flux.length; i++) {
                ofShapes[0][i][n] = flux[i];
                ofShapes[1][i][n] = second[i];
            }
        }
    }

    /** The flux of shape n within r: u(2 − u)/8, and then u(1 − u)²Pₙ₋₁^(1,2)(1 − 2u)/4n(n + 1), with u = ξ². */
    private double flux(int n, double r) {
        double u = Math.pow(TabulatedMeniscus.place(map.angle(), r), 2);
        return n == 0
                ? u * (2 - u) / 8
                : u * (1 - u) * (1 - u) * JacobiPolynomials.values(1, 2, 1 - 2 * u, n)[n - 1] / (4 * n * (n + 1));
    }

    /** The second row of coefficients, from the first and from what the change along q must add to ∂ψ/∂n at each node of the cap. */
    public double[] secondRow(double[] first, IntToDoubleFunction normalSlope) {
        double[] row =
                cap.fit(k -> normalSlope.applyAsDouble(k) / cap.nodes().get(k).qPerNormal(), 0);
        double step = (map.inQ().knot(1) - map.inQ().knot(0)) / map.inQ().degree();
        Arrays.setAll(row, i -> first[i] + step * row[i]);
        return row;
    }

    public LiquidMap map() {
        return map;
    }

    public CapLine cap() {
        return cap;
    }

    public int terms() {
        return terms;
    }

    /** How many unknowns are splines. */
    public int inner() {
        return inner;
    }

    /** How many of them the liquid is free to move: all but the cap's row, and with no slip the next one too. */
    public int free(ViscousModel model) {
        return before[model == ViscousModel.NO_SLIP ? 1 : 0];
    }

    /** The unknown of the spline in column i and row j, or −1. */
    public int number(int i, int j) {
        return numbers[j][i];
    }

    /** What a unit of each of the first shapes adds to that spline's coefficient. */
    double[] shapesIn(int i, int j) {
        return i < CapLine.FIRST ? NONE : numbers[j][i] < 0 ? onWall : j < 2 ? ofShapes[j][i] : NONE;
    }

    BorderedBandMatrix emptyMatrix() {
        return new BorderedBandMatrix(
                inner,
                map.inQ().degree() * (map.inP().count() - CapLine.FIRST)
                        + map.inP().degree(),
                terms);
    }

    /** The stream function that has these values of the unknowns. */
    public StreamFunction function(double[] unknowns) {
        double[][] coefficients = new double[numbers.length][numbers[0].length];
        for (int j = 0; j < numbers.length; j++) {
            for (int i = 0; i < numbers[j].length; i++) {
                coefficients[j][i] = numbers[j][i] < 0 ? 0 : unknowns[numbers[j][i]];
                double[] shapes = shapesIn(i, j);
                for (int n = 0; n < shapes.length; n++) {
                    coefficients[j][i] += shapes[n] * unknowns[inner + n];
                }
            }
        }
        return new StreamFunction(coefficients);
    }
}
