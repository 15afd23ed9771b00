package gaspocket.study.result;

import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.BendRefinement;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The modes of one model against an input other than the P of an open pit. Each point is a new problem, so the curves fill in coarse to fine. */
public final class CurvesAgainstInput implements ModeCurves {
    /** It leaves the drawn curve within about 0.1 %. */
    private static final double BEND = 0.006;

    /** The whole first pass, which takes about 10 ms. */
    private static final int BATCH = 25;

    private final Key key;
    private final SolveRequest request;
    private final List<LostStretch> lost;
    private final AdaptiveSamples modes;

    /** Only for the chosen model against the radius. It is left out of the first pass. */
    private final @Nullable AdaptiveSamples loudest;

    /** The state is taken at the start of the range, if there is such a pocket, so it does not change as the cursor moves. */
    record Key(
            Role role,
            String name,
            SolveRequest.PhysicalState state,
            Input input,
            Interval range,
            boolean log,
            List<Input> held,

            boolean exact,
            boolean withShares) {}

    private CurvesAgainstInput(
            Key key,
            SolveRequest request,
            List<LostStretch> lost,
            AdaptiveSamples modes,
            @Nullable AdaptiveSamples loudest) {
        this.lost = lost;
        this.key = key;
        this.request = request;
        this.modes = modes;
        this.loudest = loudest;
    }

    /** Solves the first pass of curves that are not cached yet. Curves that are cached are refined by one more step. */
    static CurvesAgainstInput solve(SolveRequest request, Role role, String name, ChartAxis axis) {
        Input input = axis.input();
        Key key = new Key(
                role,
                name,
                Answer.of(() -> request.at(input, axis.range().min()))
                        .value()
                        .orElse(request)
                        .physicalState(),
                input,
                axis.range(),
                axis.log(),
                request.overrides().held(),
                request.exact(),
                request.get(Settings.RIGHT_CHART) == Settings.RightChart.GAS_SHARE);
        return request.recent()
                .modeCurves
                .update(key, known -> known.map(CurvesAgainstInput::refined).orElseGet(() -> first(key, request)));
    }

    private CurvesAgainstInput refined() {
        return isComplete()
                ? this
                : new CurvesAgainstInput(
                        key, request, lost, modes.refined(), loudest == null ? null : loudest.refined());
    }

    private static CurvesAgainstInput first(Key key, SolveRequest request) {
        Solver solver = request.solver();
        // The chart shades only the stretches of the pocket under the sliders, so a pin's are gaps like any others.
        List<LostStretch> lost = key.role == Role.PINNED
                ? List.of()
                : LostStretch.along(request, new ChartAxis(key.input, key.range, key.log));
        Interval held = LostStretch.heldPartOf(key.range, lost);
        AdaptiveSamples modes = new BendRefinement(held, key.log, BEND, key.exact ? 9 : 6)
                .sampling(BATCH, x -> values(modesAt(request, key.input, x), key.withShares));
        boolean marked = key.role == Role.CHOSEN && key.input == Input.RADIUS;
        Solver quick = key.exact ? solver : solver.withTerms(20);
        AdaptiveSamples loudest = !marked
                ? null
                : new BendRefinement(held, key.log, BEND, 4)
                        .sampling(
                                BATCH,
                                x -> values(
                                        List.of(Answer.of(() -> Resonances.loudest(
                                                quick, request.at(key.input, x).pocket()))),
                                        false));
        return new CurvesAgainstInput(key, request, lost, modes.refined(), loudest);
    }

    private static List<Answer<Mode>> modesAt(SolveRequest request, Input input, double x) {
        Answer<Pocket> pocket = Answer.of(() -> request.at(input, x).pocket());
        return pocket.value()
                .map(made -> Resonances.each(request.solver(), made, request.modeCount()))
                .orElseGet(() -> Collections.nCopies(
                        request.modeCount(), Answer.refused(pocket.refusal().orElseThrow())));
    }

    /** Each mode's ζ, and then its gas share. The share is sampled as 1 + share, so that it is refined to an absolute accuracy even near 0. */
    private static List<Answer<Complex>> values(List<Answer<Mode>> modes, boolean withShares) {
        List<Answer<Mode>> ringing = modes.stream()
                .map(mode -> mode.map(Resonances::requireRingingOnCurve))
                .toList();
        return Stream.concat(
                        ringing.stream().map(answer -> answer.map(mode -> new Complex(-mode.beta(), mode.omega()))),
                        ringing.stream()
                                .filter(answer -> withShares)
                                .map(answer -> answer.map(mode -> new Complex(1 + mode.gasShare()))))
                .toList();
    }

    @Override
    public void addTo(Gaps gaps, int n, ChartAxis axis) {
        Optional<Reason> atJump = n == LOUDEST ? Optional.empty() : Optional.of(Refusal.JUMP_TO_ANOTHER_BRANCH.of());
        samples(n)
                .ifPresent(each ->
                        each.addTo(gaps, n == LOUDEST ? "the loudest mode" : nameOfCurve(n), Math.max(n, 0), atJump));
    }

    /** Whether the loudest mode changes from one to another at an x. Its band steps there, and nothing is missing. */
    public boolean isStepOfLoudest(double x) {
        return loudest != null && loudest.isInJump(0, x);
    }

    /** Where the curves stop short of the axis, because the meniscus comes off its rim. */
    List<LostStretch> lostStretches() {
        return lost;
    }

    boolean isComplete() {
        return modes.isComplete() && (loudest == null || loudest.isComplete());
    }

    @Override
    public Role role() {
        return key.role;
    }

    @Override
    public String name() {
        return key.name;
    }

    @Override
    public FlowModel model() {
        return key.state.model();
    }

    /** The number that stands for the loudest mode, whichever that is. */
    public static final int LOUDEST = -1;

    @Override
    public Optional<Complex> at(int n, double x, boolean physical) {
        return samples(n)
                .flatMap(each -> each.at(Math.max(n, 0), x))
                .map(zeta -> physical ? zeta.multiply(pocketAt(x).rate()) : zeta);
    }

    @Override
    public OptionalDouble gasShare(int n, double x) {
        return key.withShares
                ? modes.at(request.modeCount() + n, x).stream()
                        .mapToDouble(value -> value.getReal() - 1)
                        .findFirst()
                : OptionalDouble.empty();
    }

    @Override
    public double[] points(int n) {
        return samples(n).map(each -> each.points(Math.max(n, 0))).orElse(new double[0]);
    }

    private Optional<AdaptiveSamples> samples(int n) {
        return Optional.ofNullable(n == LOUDEST ? loudest : modes);
    }

    /** The pocket at a value of the input. */
    public Pocket pocketAt(double x) {
        return request.at(key.input, x).pocket();
    }
}
