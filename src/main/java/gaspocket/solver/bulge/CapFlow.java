package gaspocket.solver.bulge;

import gaspocket.numerics.BoundedCache;
import gaspocket.numerics.ComplexVector;
import gaspocket.solver.equation.LiquidFlow;
import gaspocket.solver.equation.ViscousModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The velocity and vorticity over a cap, from ψ on a coarse grid: good to about 1 % away from the rim. It has no pressure. */
final class CapFlow implements LiquidFlow {
    private static final BoundedCache<Key, CapLiquid> LIQUIDS = new BoundedCache<>(2);

    private final StreamFunctions functions;
    private final ComplexVector weights;
    private final boolean viscous;

    private record Key(double angle, ViscousModel model) {}

    CapFlow(double angle, ViscousModel model, double oh, Complex zeta, ComplexVector coefficients) {
        CapLiquid liquid =
                LIQUIDS.get(new Key(angle, model), key -> new CapLiquid(StreamFunctions.Grid.COARSE, angle, model));
        functions = liquid.functions;
        viscous = model != ViscousModel.NONE;
        weights = (viscous ? liquid.viscous(zeta.divide(oh)) : liquid.inviscid())
                .solve(coefficients.times(zeta).resized(functions.grid.terms()));
    }

    @Override
    public List<Row> grid(List<Double> radii, List<Double> heights) {
        List<Row> rows = new ArrayList<>(heights.size());
        for (double z : heights) {
            Row row = new Row(
                    new ComplexVector(radii.size()),
                    new ComplexVector(radii.size()),
                    new ComplexVector(radii.size()),
                    new ComplexVector(radii.size()));
            for (int i = 0; i < radii.size(); i++) {
                set(row, i, Math.max(1e-6, radii.get(i)), z);
            }
            rows.add(row);
        }
        return rows;
    }

    /** Every value is NaN inside the gas or the solid. */
    private void set(Row row, int index, double r, double z) {
        double alpha = Math.min(30, Math.log1p(4 * r / ((r - 1) * (r - 1) + z * z)) / 2);
        double turn = Math.atan2(2 * z + 0.0, r * r + z * z - 1);
        double beta = turn < 0 ? turn + 2 * Math.PI : turn;
        row.pressure().set(index, Complex.NaN);
        if (beta > functions.capBeta + 1e-5 && alpha < 20) {
            Stream.of(row.radial(), row.axial(), row.vorticity()).forEach(field -> field.set(index, Complex.NaN));
            return;
        }
        StreamFunctions.Point point = functions.sum(alpha, Math.min(beta, functions.capBeta), weights);
        Complex normal = scaled(point.byAlpha, 1 / (point.r * point.h));
        Complex tangential = scaled(point.byBeta, 1 / (point.r * point.h));
        // The unit vector along α is (cos, −sin), and that into the liquid is (sin, cos).
        double sinBeta = Math.sin(point.beta);
        double sin = point.r * sinBeta;
        double cos = point.h * sinBeta * sinBeta - Math.cos(point.beta);
        row.radial().set(index, tangential.multiply(cos).add(normal.multiply(sin)));
        row.axial().set(index, normal.multiply(cos).subtract(tangential.multiply(sin)));
        row.vorticity().set(index, viscous ? scaled(point.stokes, -1 / (point.r * point.h * point.h)) : Complex.ZERO);
    }

    private static Complex scaled(double[] parts, double factor) {
        return new Complex(factor * parts[0], factor * parts[1]);
    }
}
