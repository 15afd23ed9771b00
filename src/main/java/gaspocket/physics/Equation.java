package gaspocket.physics;

import gaspocket.numerics.MatrixFunction;
import gaspocket.numerics.SymmetricMatrix;
import org.apache.commons.math3.complex.Complex;

/** T(ζ) of a problem at one P. */
record Equation(Problem problem, Basis basis, double p) implements MatrixFunction {
    @Override
    public int size() {
        return basis.size();
    }

    @Override
    public boolean covers(Complex zeta) {
        double angle = Math.atan2(zeta.getImaginary(), zeta.getReal());
        return angle > LayerTiles.MIN_ANGLE && angle < LayerTiles.MAX_ANGLE && zeta.abs() < 1e12;
    }

    @Override
    public void addTo(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        addAllButLayer(zeta, value, derivative);
        BoundaryLayer layer = problem.model().layer;
        if (layer != null) {
            LayerTiles.addTo(layer, basis, zeta, problem.oh(), value, derivative);
        }
    }

    void addAllButLayer(Complex zeta, SymmetricMatrix value, SymmetricMatrix derivative) {
        Complex square = zeta.multiply(zeta);
        value.add(Complex.ONE, basis.stiffness);
        value.add(square, basis.mass);
        derivative.add(zeta.multiply(2), basis.mass);

        double friction = problem.model().bulk * problem.oh();
        value.add(zeta.multiply(friction), basis.bulk);
        derivative.add(new Complex(friction), basis.bulk);

        HeatConduction.Index kappa = problem.index(zeta, p);
        Complex sound = square.multiply(-problem.mach() / 4);
        double[] volumeSquared = basis.volumeSquared();
        value.add(kappa.value().multiply(p / 2).add(sound.multiply(zeta)), volumeSquared);
        derivative.add(kappa.logSlope().multiply(p / 2).divide(zeta).add(sound.multiply(3)), volumeSquared);
    }

    /** T(ζ) alone, for any number of terms. */
    SymmetricMatrix matrix(Complex zeta) {
        SymmetricMatrix value = new SymmetricMatrix(size());
        SymmetricMatrix unused = new SymmetricMatrix(size());
        addAllButLayer(zeta, value, unused);
        BoundaryLayer layer = problem.model().layer;
        // At rest the layer adds nothing, and log s has no tile.
        if (layer != null && zeta.abs() > 1e-30) {
            Complex s = zeta.divide(problem.oh());
            Basis reached = problem.withTerms(Terms.inLayer(size(), s)).basis().basis();
            if (reached.size() <= Terms.MAX_TILED) {
                LayerTiles.addTo(layer, reached, zeta, problem.oh(), value, unused);
            } else {
                value.add(zeta.multiply(zeta), layer.matrix(reached, s));
            }
        }
        return value;
    }
}
