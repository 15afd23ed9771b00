package gaspocket.study.result;

import gaspocket.physics.Curve;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The modes of one model against P, from the solver's own curves. For a file each point is solved, and for the screen interpolated. */
public final class CurvesAgainstP implements ModeCurves {
    private final Drawn drawn;
    private final SolveRequest request;
    private final List<SampledCurve> sampled;

    /** All that decides the drawing. {@code rate} is the pocket's unit of ω and β, in 1/s. */
    private record Drawn(Role role, String name, FlowModel model, double rate, List<Curve> curves, boolean exact) {}

    /** One point of a mode's curve. Its state has the point's own P, so it does not change as the cursor moves. */
    record PointKey(SolveRequest.PhysicalState state, int mode) {}

    private CurvesAgainstP(Drawn drawn, SolveRequest request, ChartAxis axis) {
        this.drawn = drawn;
        this.request = request;
        boolean withShares = !drawn.exact && request.get(Settings.RIGHT_CHART) == Settings.RightChart.GAS_SHARE;
        sampled = drawn.curves.stream()
                .map(curve -> request.recent()
                        .sampledCurves
                        .get(new SampledCurve.Key(curve, axis, withShares), SampledCurve::new))
                .toList();
    }

    /** The curves can be read at any P, and most quickly at the points that a chart of {@code axis} draws. */
    public static CurvesAgainstP solve(SolveRequest request, Role role, String name, ChartAxis axis) {
        Solver solver = request.solver();
        List<Answer<Curve>> curves = IntStream.range(0, request.modeCount())
                .parallel()
                .mapToObj(n -> Answer.of(() -> solver.curve(request.pocket(), n)))
                .toList();
        return new CurvesAgainstP(
                new Drawn(
                        role,
                        name,
                        request.get(Settings.MODEL),
                        request.pocket().rate(),
                        curves.stream().map(Answer::orThrow).toList(),
                        request.exact()),
                request,
                axis);
    }

    @Override
    public Role role() {
        return drawn.role;
    }

    @Override
    public String name() {
        return drawn.name;
    }

    @Override
    public FlowModel model() {
        return drawn.model;
    }

    public List<Curve> curves() {
        return drawn.curves;
    }

    @Override
    public Optional<Complex> at(int n, double p, boolean physical) {
        Optional<Complex> zeta =
                drawn.exact ? solve(n, p).value() : sampled.get(n).at(p);
        return physical ? zeta.map(value -> value.multiply(drawn.rate)) : zeta;
    }

    @Override
    public OptionalDouble gasShare(int n, double p) {
        return sampled.get(n).gasShare(p);
    }

    @Override
    public double[] points(int n) {
        return sampled.get(n).points();
    }

    /** A curve does not say why it has no value, so the solver is asked at those points. */
    @Override
    public void addTo(Gaps gaps, int n, ChartAxis axis) {
        double[] drawnAt = sampled.get(n).drawnOver(axis);
        if (drawn.exact) {
            Arrays.stream(drawnAt)
                    .forEach(p -> gaps.add(nameOfCurve(n), p, solve(n, p).refusal()));
        } else {
            gaps.addAlong(nameOfCurve(n), drawnAt, p -> sampled.get(n).at(p).isEmpty(), p -> solve(n, p));
        }
    }

    private Answer<Complex> solve(int n, double p) {
        return Answer.of(() -> {
            Pocket pocket = request.pocket().with(Parameter.P, p);
            return request.recent().pointsAgainstP.get(new PointKey(request.physicalStateOf(pocket), n), missing -> {
                Mode mode = Resonances.requireRingingOnCurve(request.solver().mode(pocket, n));
                return new Complex(-mode.beta(), mode.omega());
            });
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CurvesAgainstP that && drawn.equals(that.drawn);
    }

    @Override
    public int hashCode() {
        return drawn.hashCode();
    }
}
