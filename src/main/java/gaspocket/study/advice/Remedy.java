package gaspocket.study.advice;

import gaspocket.physics.Method;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.SolverOptions;
import gaspocket.study.session.Change;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One or more changes that together take a reason away. */
public record Remedy(List<Change> changes) {
    static Remedy of(Change change) {
        return new Remedy(List.of(change));
    }

    Remedy followedBy(Remedy next) {
        return new Remedy(Stream.concat(changes.stream(), next.changes.stream()).toList());
    }

    /** Whether the two differ at most in the values that they set. */
    public boolean movesTheSameControlsAs(Remedy other) {
        return controls().equals(other.controls());
    }

    private List<Change> controls() {
        return changes.stream()
                .map(change -> new Change(change.action(), change.input(), 0))
                .toList();
    }

    public Session applyTo(Session session) {
        Session changed = session;
        for (Change change : changes) {
            changed = change.applyTo(changed);
        }
        return changed;
    }

    public SolveRequest applyTo(SolveRequest request) {
        SolverOptions options = request.options();
        return new SolveRequest(
                applyTo(request.session()),
                new SolverOptions(
                        find(Change.Action.USE_JACOBI).isPresent() ? Method.JACOBI : options.method(),
                        find(Change.Action.CHOOSE_TERMS).isPresent() ? OptionalInt.empty() : options.terms(),
                        find(Change.Action.MAKE_AXISYMMETRIC).isPresent() ? 0 : options.azimuthal(),
                        options.modeCount()),
                request.exact(),
                find(Change.Action.END_PLUCK)
                        .map(end -> request.overrides().withUntil(OptionalDouble.of(end.value())))
                        .orElse(request.overrides()),
                request.recent());
    }

    private Optional<Change> find(Change.Action action) {
        return changes.stream().filter(change -> change.action() == action).findFirst();
    }
}
