package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Refusal;
import gaspocket.physics.ProblemBuilder.ExtraLoss;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LonePit;
import gaspocket.solver.equation.ReleasedLoad;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A model and a method, to apply to pockets. The same request always gives the same bits, whatever was solved before
 * and on whichever thread.
 *
 * <pre>{@code
 * Pocket pocket = Pocket.DEFAULT.with(Parameter.RADIUS, 20e-6);
 * double hertz = Solver.of(FlowModel.STOKES).mode(pocket, 0).frequency();
 * }</pre>
 */
public final class Solver {

    private final ProblemBuilder problems;

    private Solver(ProblemBuilder problems) {
        this.problems = problems;
    }

    private Solver with(Expansion expansion) {
        return new Solver(problems.withExpansion(expansion));
    }

    /** Solves axisymmetric modes 0 to 2 of a model by the default method, with viscosity as the only loss. */
    public static Solver of(FlowModel model) {
        return new Solver(new ProblemBuilder(model, Expansion.USUAL, Set.of(), /* array= */ null));
    }

    /** With another method. */
    public Solver withMethod(Method other) {
        return with(problems.expansion().withMethod(other));
    }

    /** With a fixed number of terms, 1 to 100. The accuracy is then the caller's concern; K terms hold K modes. */
    public Solver withTerms(int count) {
        return with(problems.expansion().withTerms(count));
    }

    /** For modes 0 to {@code count} − 1, at most 8. More than three take more terms, which moves the last digits. */
    public Solver withModes(int count) {
        return with(problems.expansion().withModes(count));
    }

    /** For modes with {@code m} nodal diameters, 0 to 6. */
    public Solver withAzimuthal(int m) {
        return with(problems.expansion().withAzimuthal(m));
    }

    /** With heat conduction in the gas on or off. When on it decides κ, and the pocket's own is taken as 1. */
    public Solver withThermal(boolean on) {
        return new Solver(problems.withLoss(ExtraLoss.HEAT, on));
    }

    /** With the loss to radiated sound on or off. */
    public Solver withRadiation(boolean on) {
        return new Solver(problems.withLoss(ExtraLoss.RADIATION, on));
    }

    /**
     * For a pit among equal neighbours. Modes are then those of the array's pattern, and a response is the mean over the pits.
     * The coupling is good to 1.1 % in frequency at the least pitch, 2.2 radii, and to 0.2 % at 4 radii.
     */
    public Solver withArray(PitArray other) {
        return new Solver(problems.withArray(other));
    }

    /** Every mode, in the order of their labels. */
    public List<Mode> modes(Pocket pocket) {
        return new FreeModes(problems).all(pocket);
    }

    /** Mode {@code number}, counted from 0. */
    public Mode mode(Pocket pocket, int number) {
        return new FreeModes(problems).mode(pocket, number);
    }

    /**
     * The dimensionless ζ = iω − β that a mode moves to, as the losses with which it was solved are gradually changed to this solver's. That need not be
     * this solver's mode of the same number, because a loss can make two modes swap their labels. Empty if the mode is overdamped at either end.
     */
    public Optional<Complex> follow(Mode mode) {
        return new FreeModes(problems).follow(mode);
    }

    /** Mode {@code number} against P, as the pressure alone is varied. */
    public Curve curve(Pocket pocket, int number) {
        return new FreeModes(problems).curve(pocket, number);
    }

    /**
     * The steady motion under sound at a dimensionless ω, for Oh up to 100. It is refused on an undamped resonance, and
     * where it cannot be converged.
     */
    public Response response(Pocket pocket, double omega) {
        Pocket solved = effective(pocket);
        Eigenproblem problem = problems.drivenProblem(solved, Feature.RESPONSE);
        double mach = problem.surroundings().mach();
        return forced(
                solved,
                problem.withSurroundings(new LonePit(mach)),
                omega,
                alone -> array().map(array -> alone.in(array, mach)).orElse(alone));
    }

    /** As {@link #response}, for a drive in Hz. */
    public Response responseAtHertz(Pocket pocket, double hertz) {
        return response(pocket, 2 * Math.PI * hertz / pocket.rate());
    }

    /**
     * The steady flow that sound at a dimensionless ω drives over one pit, in the Stokes or the clean model. It is resolved for ω up to 40,
     * Oh from 0.003, and ω/Oh from 0.01 to 10,000.
     */
    public Streaming streaming(Pocket pocket, double omega) {
        Pocket solved = effective(pocket);
        problems.requireDrivable(solved, Feature.STREAMING);
        return new Streaming(solved, problems.model(), omega, () -> response(pocket, omega));
    }

    /** As {@link #streaming}, for a drive in Hz. */
    public Streaming streamingAtHertz(Pocket pocket, double hertz) {
        return streaming(pocket, 2 * Math.PI * hertz / pocket.rate());
    }

    /**
     * The motion of each of some unequal pits under one sound, at a drive in Hz. They stand in a row in this order, a pitch in m apart,
     * and are coupled through the liquid as an array's pits are. So they must have one liquid and one pressure.
     */
    public List<Response> responsesInRow(List<Pocket> pits, double pitch, double hertz) {

        PitRow.requirePossible(pits.stream().map(Pocket::values).toList(), pitch);
        Pocket first = pits.get(0);
        for (Pocket pit : pits) {
            if (pit.liquid() != first.liquid()
                    || PitRow.difference(pit.values(), first.values()).isPresent()) {
                throw Refusal.ROW_NEEDS_ONE_LIQUID.exception();
            }
            problems.features()
                    .with(Feature.ROW)
                    .with(Feature.RESPONSE)
                    .in(pit.values())
                    .require();
        }
        return Response.inRow(
                pits.stream().map(pit -> responseAtHertz(pit, hertz)).toList(),
                pitch,
                problems.has(ExtraLoss.RADIATION) ? first.mach() : 0);
    }

    /** The steady flow over the pit at an index of such a row. It follows that pit's coupled motion, and the flows of its neighbours are not added. */
    public Streaming streamingInRow(List<Pocket> pits, double pitch, double hertz, int index) {
        Pocket solved = effective(
                pits.get(InvalidInputException.requireWithin("The index of the pit", index, 0, pits.size() - 1)));
        problems.requireDrivable(solved, Feature.STREAMING);
        Response response = responsesInRow(pits, pitch, hertz).get(index);
        return new Streaming(solved, problems.model(), response.omega(), () -> response);
    }

    private Response forced(Pocket solved, Eigenproblem problem, double omega, UnaryOperator<Response> placed) {
        boolean fixed = problems.expansion().hasFixedTerms();
        return Response.solve(
                solved,
                problem,
                omega,
                fixed ? List.of(problem.geometry().terms()) : problem.geometry().termCountsForResponse(omega),
                placed);
    }

    /**
     * Mode {@code number} of the pocket that rings at a frequency in Hz, found by varying the radius (at a fixed λ),
     * the depth, the volume, the neck or the pressure. Of several answers, the nearest to {@code start} is taken. A frequency that cannot be
     * reached is refused, with the range that can.
     */
    public Mode design(Pocket start, Parameter vary, int number, double frequency) {
        return design(start, vary, value -> start.with(vary, value), number, frequency);
    }

    /** The same, with {@code pockets} giving the pocket for each value, so that other inputs can follow or be held. */
    public Mode design(Pocket start, Parameter vary, DoubleFunction<Pocket> pockets, int number, double frequency) {
        return new DesignSearch(
                        "Mode " + number,
                        vary.row,
                        effective(start).values(),
                        value -> Optional.of(mode(pockets.apply(value), number)),
                        frequency)
                .solve();
    }

    /** Mode {@code number}, or with no number the loudest, of the array whose pitch puts it at a frequency in Hz. Its cavities do not overlap. */
    public Mode designPitch(Pocket pocket, OptionalInt number, double frequency) {
        PitArray start = array().orElseThrow(() -> Refusal.DESIGN_NEEDS_ARRAY.exception());
        return new DesignSearch(
                        number.isPresent() ? "Mode " + number.getAsInt() : "The loudest mode",
                        Input.PITCH,
                        pocket.values(start.pitch()),
                        pitch -> {
                            PitArray trial = start.withPitch(pitch);
                            trial.requireNoOverlap(pocket);
                            Solver spaced = withArray(trial);
                            return number.isPresent()
                                    ? Optional.of(spaced.mode(pocket, number.getAsInt()))
                                    : spaced.loudest(pocket);
                        },
                        frequency)
                .solve();
    }

    /**
     * The mode, of modes 0 to 7, at whose frequency sound changes the volume most; empty if none rings. A mode on its
     * plateau hardly changes the volume, so in a large pit this is not mode 0.
     */
    public Optional<Mode> loudest(Pocket pocket) {
        problems.features().with(Feature.RESPONSE).require();
        Solver wide = with(problems.expansion().withMostModes());
        PitArray array = problems.array();
        if (array != null && (problems.has(ExtraLoss.RADIATION) || array.pattern() > 0)) {
            // Sound drives pattern 0. Its higher modes may be too short in wavelength to be solved with radiation.
            Solver inPhase = wide.withArray(array.withPattern(0));
            return inPhase.withRadiation(false).loudest(pocket).map(mode -> inPhase.mode(pocket, mode.number()));
        }
        Pocket solved = effective(pocket);
        return LoudestMode.among(
                n -> wide.mode(pocket, n),
                wide.problems.expansion().modes(),
                solved,
                omega -> forced(
                        solved, problems.drivenProblem(solved, Feature.RESPONSE), omega, UnaryOperator.identity()));
    }

    /** As {@link #design}, for whichever mode is the {@link #loudest} in the pocket that is found. */
    public Mode designLoudest(Pocket start, Parameter vary, DoubleFunction<Pocket> pockets, double frequency) {
        // Neighbours lower the gas's resonance, so only a lone pit's mode is checked against it.
        DoubleFunction<Optional<Mode>> modes = value -> loudest(pockets.apply(value))
                .filter(mode -> array().isPresent() || LoudestMode.isNearGasResonance(mode));
        return new DesignSearch("The loudest mode", vary.row, effective(start).values(), modes, frequency).solve();
    }

    /** The shape that a press holds, per unit p·a/σ. */
    public Shape deflection(Pocket pocket, Press press) {
        ReleasedLoad load = loads(pocket, press).apply(pluckTerms(pocket).get(0));
        return new Shape(load.geometry(), load.held());
    }

    /** The motion after a press is let go, up to a dimensionless time, for Oh up to 100: η(0) and H to 2e-3 of their largest values. */
    public Pluck pluck(Pocket pocket, Press press, double until) {
        return Pluck.converged(new Pluck.Cause(this, pocket, press), loads(pocket, press), pluckTerms(pocket), until);
    }

    /** As {@link #pluck(Pocket, Press, double)}, up to a time in seconds. */
    public Pluck pluckForSeconds(Pocket pocket, Press press, double seconds) {
        return pluck(pocket, press, seconds * pocket.rate());
    }

    /** The motion for drawing, to about 1 %. It lasts twelve periods, or until the motion has died away. */
    public Pluck pluck(Pocket pocket, Press press) {
        return Pluck.rough(
                new Pluck.Cause(this, pocket, press),
                loads(pocket, press).apply(pluckTerms(pocket).get(0)));
    }

    private IntFunction<ReleasedLoad> loads(Pocket pocket, Press press) {
        Pocket solved = effective(pocket);
        Eigenproblem problem = problems.drivenProblem(solved, Feature.PLUCK);
        problem.geometry().requireResolved(Math.sqrt(1 + solved.gasStiffness()) / 2, problem.oh());
        double p = solved.gasStiffness();
        return count -> new ReleasedLoad(problem.withTerms(count).at(p), press::pressure);
    }

    private List<Integer> pluckTerms(Pocket pocket) {
        Geometry geometry =
                problems.drivenProblem(effective(pocket), Feature.PLUCK).geometry();
        return problems.expansion().hasFixedTerms() ? List.of(geometry.terms()) : geometry.termCountsForPluck();
    }

    Optional<PitArray> array() {
        return Optional.ofNullable(problems.array());
    }

    Solver withoutArray() {
        return new Solver(problems.withArray(null));
    }

    Combination features() {
        return problems.features();
    }

    Pocket effective(Pocket pocket) {
        return problems.effective(pocket);
    }

    @Override
    @SuppressWarnings("EqualsIncompatibleType") // Error Prone 2.42 misses the equals of a record that is compiled later
    public boolean equals(@Nullable Object other) {
        return other instanceof Solver that && problems.equals(that.problems);
    }

    @Override
    public int hashCode() {
        return problems.hashCode();
    }

    @Override
    public String toString() {
        Expansion expansion = problems.expansion();
        return "Solver[" + problems.model().label() + ", " + expansion.modes() + " modes"
                + (expansion.method() == Method.BESSEL ? ", bessel" : "")
                + (expansion.terms() == Expansion.AUTOMATIC ? "" : ", " + expansion.terms() + " terms")
                + (expansion.azimuthal() > 0 ? ", m = " + expansion.azimuthal() : "")
                + (problems.has(ExtraLoss.HEAT) ? ", heat" : "")
                + (problems.has(ExtraLoss.RADIATION) ? ", radiation" : "")
                + array().map(array -> ", " + array).orElse("") + "]";
    }
}
