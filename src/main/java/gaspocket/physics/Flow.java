package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.ComplexVector;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The liquid's motion in an axisymmetric mode with η(0) = 1, dimensionless. Like the shape, it goes as e^{ζt}. It is good to
 * 1e-3 of its largest value, except within 0.1 of the rim, where pressure and vorticity are singular.
 */
public final class Flow {
    private static final double FARTHEST = 20;
    private static final int FIELDS = 4;

    private final Basis basis;
    private final @Nullable BoundaryLayer layer;
    private final Complex zeta;
    private final Complex s;
    /** ζc, followed by ζd if the meniscus slips. */
    private final ComplexVector velocities;

    /**
     * The complex amplitudes at one place.
     *
     * @param vorticity ∂u_r/∂z − ∂u_z/∂r
     */
    public record Point(Complex radial, Complex axial, Complex pressure, Complex vorticity) {}

    Flow(Problem problem, Complex zeta, Shape shape) {
        basis = shape.basis;
        layer = problem.model().layer;
        this.zeta = zeta;
        s = layer == null ? Complex.ZERO : zeta.divide(problem.oh());
        int slips = layer == null ? 0 : layer.slipTerms(basis.size());
        velocities = shape.coefficients.times(zeta).resized(basis.size() + slips);
        if (layer != null && slips > 0) {
            layer.matrix(basis, s).substitute(velocities, basis.size());
        }
    }

    /** The flow at a distance r from the axis and a height z, both from 0 to 20 mouth radii. */
    public Point at(double r, double z) {
        return grid(List.of(r), List.of(z)).get(0).get(0);
    }

    /** The flow at every radius, for each height. This is far quicker than asking point by point. */
    public List<List<Point>> grid(List<Double> radii, List<Double> heights) {
        if (!Stream.concat(radii.stream(), heights.stream()).allMatch(x -> x >= 0 && x <= FARTHEST)) {
            throw new InvalidInputException("The flow is given for r and z from 0 to 20 mouth radii.");
        }
        FlowRule rule = FlowRule.of(basis.key, layer == null ? BoundaryLayer.NO_SLIP : layer, radii);
        List<Wave> waves =
                IntStream.range(0, rule.size()).mapToObj(i -> wave(rule, i)).toList();
        return heights.stream().map(z -> row(rule, waves, radii.size(), z)).toList();
    }

    /** One wavenumber's part of the flow: a potential wave A e^{−kz} and a viscous one B e^{−qz}, with its weight. */
    private record Wave(double k, Complex q, Complex potential, Complex viscous) {}

    private Wave wave(FlowRule rule, int node) {
        double k = rule.wavenumber(node);
        double[] transforms = rule.weightedTransforms(node);
        Complex normal = velocities.resized(basis.size()).dot(transforms);
        if (layer == null) {
            return new Wave(k, new Complex(k), normal, Complex.ZERO);
        }
        // Substitution leaves −d after c, so this is W − U; and q − k is written as s/(q + k) to avoid cancellation.
        Complex shear = velocities.dot(transforms);
        Complex q = s.add(k * k).sqrt();
        Complex viscous = shear.multiply(-k).multiply(q.add(k)).divide(s);
        return new Wave(k, q, normal.subtract(viscous), viscous);
    }

    private List<Point> row(FlowRule rule, List<Wave> waves, int count, double z) {
        ComplexVector[] sums = new ComplexVector[FIELDS];
        Arrays.setAll(sums, field -> new ComplexVector(count));
        for (int i = 0; i < waves.size() && waves.get(i).k * z < 40; i++) {
            Wave wave = waves.get(i);
            Complex a = wave.potential.multiply(Math.exp(-wave.k * z));
            double turn = -wave.q.getImaginary() * z;
            Complex b = wave.viscous
                    .multiply(new Complex(Math.cos(turn), Math.sin(turn)))
                    .multiply(Math.exp(-wave.q.getReal() * z));
            sums[0].add(a.multiply(wave.k).add(b.multiply(wave.q)), rule.j1(i));
            sums[1].add(a.add(b).multiply(wave.k), rule.j0(i));
            sums[2].add(a.multiply(zeta), rule.j0(i));
            sums[3].add(b.multiply(s).negate(), rule.j1(i));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Point(sums[0].get(i), sums[1].get(i), sums[2].get(i), sums[3].get(i)))
                .toList();
    }
}
