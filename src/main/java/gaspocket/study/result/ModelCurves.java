package gaspocket.study.result;

import gaspocket.physics.Curve;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Solver;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The modes of one model against P. Two sets are equal when they draw alike, so a change of P alone leaves a set equal.
 *
 * @param rate the pocket's unit of ω and β, in 1/s
 * @param exact the request that solves each point, or null to interpolate
 */
public record ModelCurves(
        Role role,
        String name,
        FlowModel model,
        double rate,
        List<Curve> curves,
        @Nullable SolveRequest exact) {
    /** Why a set is on the chart. */
    public enum Role {
        CHOSEN,
        COMPARED,
        PINNED
    }

    public static ModelCurves solve(SolveRequest request, Role role, String name) {
        Solver solver = request.solver();
        List<Curve> curves = IntStream.range(0, request.modeCount())
                .parallel()
                .mapToObj(n -> solver.curve(request.pocket(), n))
                .toList();
        return new ModelCurves(
                role,
                name,
                request.get(Settings.MODEL),
                request.pocket().rate(),
                curves,
                request.exact() ? request : null);
    }

    /** The dimensionless ζ of mode n, or empty where it is overdamped. */
    public Optional<Complex> at(int n, double p) {
        if (exact == null) {
            return curves.get(n).at(p);
        }
        Mode mode = exact.solver().mode(exact.pocket().with(Parameter.P, p), n);
        return mode.isOverdamped() ? Optional.empty() : Optional.of(new Complex(-mode.beta(), mode.omega()));
    }
}
