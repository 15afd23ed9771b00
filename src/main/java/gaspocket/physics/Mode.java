package gaspocket.physics;

import gaspocket.errors.Reason;
import gaspocket.numerics.Eigenpair;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One free mode of a pocket. It moves as e^{ζt} with ζ = iω − β. An overdamped mode has no numbers: asking for one
 * throws {@link IllegalStateException}.
 */
public final class Mode {
    private final Pocket pocket;
    private final Eigenproblem problem;
    private final int number;
    private final @Nullable Eigenpair root;
    private final List<Complex> iterates;
    private final @Nullable PitArray array;
    private final List<Reason> arrayWarnings;

    Mode(Pocket pocket, Eigenproblem problem, int number, @Nullable Eigenpair root, List<Complex> iterates) {
        this(pocket, problem, number, root, iterates, null, List.of());
    }

    private Mode(
            Pocket pocket,
            Eigenproblem problem,
            int number,
            @Nullable Eigenpair root,
            List<Complex> iterates,
            @Nullable PitArray array,
            List<Reason> arrayWarnings) {
        this.array = array;
        this.arrayWarnings = arrayWarnings;
        this.pocket = pocket;
        this.problem = problem;
        this.number = number;
        this.root = root;
        this.iterates = iterates;
    }

    Mode in(PitArray solved, List<Reason> warnings) {
        return new Mode(pocket, problem, number, root, iterates, solved, warnings);
    }

    /** The array that it was solved in, if any. */
    public Optional<PitArray> array() {
        return Optional.ofNullable(array);
    }

    /** The pocket as it was solved. With heat conduction on, its κ is 1. */
    public Pocket pocket() {
        return pocket;
    }

    /** The label n: the number of nodal circles that the mode has when P = 0 and Oh = 0. */
    public int number() {
        return number;
    }

    /** The number m of nodal diameters. */
    public int azimuthal() {
        return problem.geometry().azimuthal();
    }

    /** Whether ω &lt; β/3, at this pocket's P or at P = 0. */
    public boolean isOverdamped() {
        return root == null;
    }

    /** The dimensionless angular frequency ω. */
    public double omega() {
        return root().value().getImaginary();
    }

    /** The dimensionless damping β. */
    public double beta() {
        return Math.max(0, -root().value().getReal());
    }

    /** The quality factor ω/2β; infinite when nothing damps the mode. */
    public double quality() {
        return omega() / (2 * beta());
    }

    /** The frequency in Hz. */
    public double frequency() {
        return omega() * pocket.rate() / (2 * Math.PI);
    }

    /** The amplitude's rate of decay in 1/s. */
    public double damping() {
        return beta() * pocket.rate();
    }

    /** The shape, with η(0) = 1; for m &gt; 0, with its largest value 1. */
    public Shape shape() {
        return new Shape(problem.geometry(), root().vector()).normalised();
    }

    /** The polytropic index that the gas shows in this mode: the pocket's κ, or the complex κ(ζ) of heat conduction. */
    public Complex polytropicIndex() {
        return problem.polytropicIndex(root().value(), pocket.gasStiffness())
                .value()
                .multiply(pocket.get(Parameter.KAPPA));
    }

    /** Roughly how the damping divides among viscosity, heat and sound. */
    public Losses losses() {
        return Losses.of(problem, pocket.gasStiffness(), root());
    }

    /**
     * The gas's share of the stored energy, from 0 to 1; the surface holds the rest. In potential flow over a flat meniscus it is
     * d ln ω²/d ln P, so it falls to nothing on a plateau.
     */
    public double gasShare() {
        return problem.gasShare(pocket.gasStiffness(), root());
    }

    /** The liquid's motion. It is given for axisymmetric modes only. */
    public Flow flow() {
        Combination.of(Feature.FLOW).with(Feature.AZIMUTHAL, azimuthal() > 0).require();
        return new Flow(
                this, problem.geometry().flow(problem.viscosity(), problem.oh(), root().value(), shape().coefficients));
    }

    /**
     * Each ζ of the paper's fixed-point iteration, from its start. Empty if the mode was not found by that iteration.
     */
    public List<Complex> iterates() {
        return iterates;
    }

    /** Warnings where this mode is outside the model's assumptions; empty if there are none. */
    public List<String> warnings() {
        return Reason.asSentences(Stream.concat(
                        ValidityWarnings.of(pocket, root == null ? 0 : omega()).stream(), arrayWarnings.stream())
                .toList());
    }

    Eigenproblem problem() {
        return problem;
    }

    Eigenpair root() {
        if (root == null) {
            throw new IllegalStateException("Mode " + number + " is overdamped.");
        }
        return root;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mode that
                && pocket.equals(that.pocket)
                && problem.equals(that.problem)
                && number == that.number
                && Objects.equals(array, that.array);
    }

    @Override
    public int hashCode() {
        return Objects.hash(pocket, problem, number, array);
    }

    @Override
    public String toString() {
        return "Mode[" + number + (azimuthal() > 0 ? ", m = " + azimuthal() : "") + ": "
                + (isOverdamped()
                        ? "overdamped"
                        : Quantity.FREQUENCY.format(frequency(), 4)
                                + (beta() == 0 ? ", undamped" : ", Q = " + Numbers.format(quality(), 3)))
                + "]";
    }
}
