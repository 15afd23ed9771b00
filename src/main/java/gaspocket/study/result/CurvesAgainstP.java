package gaspocket.study.result;

import gaspocket.physics.Curve;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The modes of one model against P, from the solver's own curves. For a file each point is solved, and for the screen interpolated. */
public final class CurvesAgainstP implements ModeCurves {
    /** A chart draws this many even points, besides those at which a curve was solved. */
    private static final int EVEN_POINTS = 101;

    private final Drawn drawn;
    private final SolveRequest request;

    /** All that decides the drawing. {@code rate} is the pocket's unit of ω and β, in 1/s. */
    private record Drawn(Role role, String name, FlowModel model, double rate, List<Curve> curves, boolean exact) {}

    /** One point of a mode's curve. Its state has the point's own P, so it does not change as the cursor moves. */
    record PointKey(SolveRequest.PhysicalState state, int mode) {}

    private CurvesAgainstP(Drawn drawn, SolveRequest request) {
        this.drawn = drawn;
        this.request = request;
    }

    public static CurvesAgainstP solve(SolveRequest request, Role role, String name) {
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
                request);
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
                drawn.exact ? solve(n, p).value() : curves().get(n).at(p);
        return physical ? zeta.map(value -> value.multiply(drawn.rate)) : zeta;
    }

    @Override
    public OptionalDouble gasShare(int n, double p) {
        return curves().get(n).gasShare(p);
    }

    /** The solved points, and one between each two. */
    @Override
    public double[] points(int n) {
        double[] solved = curves().get(n).solvedPoints();
        return IntStream.range(0, 2 * solved.length - 1)
                .mapToDouble(i -> (solved[i / 2] + solved[(i + 1) / 2]) / 2)
                .toArray();
    }

    /** A curve does not say why it has no value, so the solver is asked at those points. */
    @Override
    public Gaps gaps(ChartAxis axis, List<Integer> numbers) {
        Gaps gaps = new Gaps();
        double from = axis.range().min();
        double to = axis.range().max();
        for (int n : numbers) {
            double[] drawnAt = DoubleStream.concat(
                            IntStream.range(0, EVEN_POINTS)
                                    .mapToDouble(i -> Numbers.spaced(from, to, i, EVEN_POINTS, axis.log())),
                            Arrays.stream(points(n)).filter(p -> p > from && p < to))
                    .toArray();
            for (double p : drawnAt) {
                if (drawn.exact || curves().get(n).at(p).isEmpty()) {
                    gaps.valueAt(p, solve(n, p));
                }
            }
        }
        return gaps;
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
