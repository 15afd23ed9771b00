package gaspocket.study.result;

import gaspocket.physics.Curve;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Solver;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The modes of one model against P, from the solver's own curves.
 *
 * @param rate the pocket's unit of ω and β, in 1/s
 * @param exact the request that solves each point, or null to interpolate
 */
public record CurvesAgainstP(
        Role role,
        String name,
        FlowModel model,
        double rate,
        List<Curve> curves,
        @Nullable SolveRequest exact) implements ModeCurves {

    public static CurvesAgainstP solve(SolveRequest request, Role role, String name) {
        Solver solver = request.solver();
        List<Curve> curves = IntStream.range(0, request.modeCount())
                .parallel()
                .mapToObj(n -> solver.curve(request.pocket(), n))
                .toList();
        return new CurvesAgainstP(
                role,
                name,
                request.get(Settings.MODEL),
                request.pocket().rate(),
                curves,
                request.exact() ? request : null);
    }

    @Override
    public Optional<Complex> at(int n, double p, boolean physical) {
        return at(n, p).map(zeta -> physical ? zeta.multiply(rate) : zeta);
    }

    @Override
    public OptionalDouble gasShare(int n, double p) {
        return curves.get(n).gasShare(p);
    }

    /** The solved points, and one between each two. */
    @Override
    public double[] points(int n) {
        double[] solved = curves.get(n).solvedPoints();
        return IntStream.range(0, 2 * solved.length - 1)
                .mapToDouble(i -> (solved[i / 2] + solved[(i + 1) / 2]) / 2)
                .toArray();
    }

    private Optional<Complex> at(int n, double p) {
        if (exact == null) {
            return curves.get(n).at(p);
        }
        SolveRequest request = exact;
        return SolveRequest.attempt(() -> request.solver().mode(request.pocket().with(Parameter.P, p), n))
                .filter(mode -> !mode.isOverdamped())
                .map(mode -> new Complex(-mode.beta(), mode.omega()));
    }
}
