package gaspocket.solver.equation;

import gaspocket.errors.Refusal;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.InverseLaplace;
import gaspocket.numerics.Quadrature;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A steady load f that holds the meniscus at c(0) = T(0)⁻¹f and is let go at t = 0, after which c(t) = c(0) − L⁻¹[T⁻¹f/ζ].
 * A sum of modes would be wrong for Stokes flow, which remembers its past, and for an overdamped pocket.
 */
public final class ReleasedLoad {
    /** Samples times terms. This many take 100 MB. */
    private static final int MAX_ENTRIES = 6_000_000;

    private final EquationOfMotion equation;
    private final ComplexVector load;
    private final ComplexVector held;

    /** {@code pressure} pushes into the pit, and is given from the axis, 0, to the rim, 1. */
    public ReleasedLoad(EquationOfMotion equation, DoubleUnaryOperator pressure) {
        this.equation = equation;
        MeniscusBasis basis = equation.basis();
        load = new ComplexVector(basis.size());
        for (Quadrature.Node node : new Quadrature()
                .cover(0, 1, 16, r -> Math.min(0.25, 0.01 + 0.4 * (1 - r)) * Math.min(1, 24.0 / basis.size()))
                .nodes()) {
            load.add(
                    new Complex(-node.weight() * basis.area(node.x()) * pressure.applyAsDouble(node.x())),
                    basis.shapes(node.x()));
        }
        held = solve(Complex.ZERO);
    }

    public Geometry geometry() {
        return equation.problem().geometry();
    }

    /** c(0). */
    public ComplexVector held() {
        return held;
    }

    /** T(ζ)⁻¹f, for ζ in the first quadrant. */
    public ComplexVector solve(Complex zeta) {
        return equation.matrix(zeta).solve(load);
    }

    /** The ω of the main oscillation or, with none, the main rate of decay: the real ζ at which the motion is halved. */
    public double mainRate() {
        double rate = 1e-4;
        double share = 1;
        double before = 1;
        while (share > 0.5 && rate < 1e5) {
            rate *= 2;
            before = share;
            share = shareLeft(new Complex(rate));
        }
        // For one oscillator 1/share − 1 is a power of ζ.
        double low = Math.log(1 / before - 1);
        return rate / 2 * Math.pow(2, Numbers.clamp(low / (low - Math.log(1 / share - 1)), 0, 1));
    }

    /** How much of the held shape can follow a load that changes at the rate ζ. */
    private double shareLeft(Complex zeta) {
        ComplexVector moving = solve(zeta);
        double largest = 0;
        double largestHeld = 0;
        for (int i = 0; i < 8; i++) {
            double[] shapes = equation.basis().shapes(i / 8.0);
            largest = Math.max(largest, moving.dot(shapes).abs());
            largestHeld = Math.max(largestHeld, held.dot(shapes).abs());
        }
        return largest / largestHeld;
    }

    /**
     * The line along which to invert, for times up to {@code until}. It ends where the rest of the motion is below
     * {@code tolerance}, or at the highest frequency that the basis or the gas can have.
     */
    public InverseLaplace line(double until, double tolerance) {
        // Mode n has ω ≈ (πn)^1.5, and about 0.7 of a basis's modes are true ones. The gas alone has ω < √(2P).
        double ceiling = Math.max(Math.pow(2.2 * equation.size(), 1.5), 6 * Math.sqrt(2 * equation.p()));
        double highest = 4 * mainRate();
        while (highest < ceiling && shareLeft(new Complex(highest, highest).multiply(0.35)) > tolerance) {
            highest *= 1.25;
        }
        // First-order radiation has a spurious pole near ζ = 1/Ma, and the line must pass well to its left.
        double period =
                Math.max(1.4 * until, 100 * equation.problem().surroundings().mach());
        InverseLaplace line = InverseLaplace.upTo(Math.min(highest, ceiling), period, 10);
        if (line.count() > MAX_ENTRIES / equation.size()) {
            throw Refusal.PLUCK_TOO_LONG.exception(
                    Numbers.amount(0.5 * until * MAX_ENTRIES / equation.size() / line.count(), 1));
        }
        return line;
    }

    /** T⁻¹f/ζ at each point of a line. */
    public List<ComplexVector> transform(InverseLaplace line) {
        // A short line is for the window, whose painter needs the other core.
        IntStream points = IntStream.range(0, line.count());
        return (line.count() > 2500 ? points.parallel() : points)
                .mapToObj(k -> solve(line.zeta(k)).times(line.zeta(k).reciprocal()))
                .toList();
    }
}
