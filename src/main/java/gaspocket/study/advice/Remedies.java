package gaspocket.study.advice;

import gaspocket.errors.Reason;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Change;
import gaspocket.study.session.Session;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the remedies for a reason. Each is tried first: with it the request must have an answer, and the reason must be gone.
 *
 * @param trial solves a request as the view or the command that met the reason does
 * @param available whether the user has a control for a change
 */
public record Remedies(Function<SolveRequest, Outcome> trial, Predicate<Change> available) {
    /** The most changes in one remedy. */
    private static final int MOST_CHANGES = 3;

    /** What a solve met: its refusal, if it has no answer, and its remarks. */
    public record Outcome(Optional<Reason> refusal, List<Reason> remarks) {
        public static Outcome of(Answer<?> answer) {
            return new Outcome(answer.refusal(), List.of());
        }

        public List<Reason> reasons() {
            return Stream.concat(refusal.stream(), remarks.stream()).distinct().toList();
        }

        public boolean has(Reason reason) {
            return reasons().stream().anyMatch(reason::isLike);
        }
    }

    public List<Remedy> against(Reason reason, SolveRequest request) {
        return against(reason, request, MOST_CHANGES);
    }

    /**
     * Every single change that removes the reason and gives an answer. If there is none, it looks for a change that
     * leads to another refusal which further changes can mend, and returns the first such chain.
     */
    private List<Remedy> against(Reason reason, SolveRequest request, int mostChanges) {
        List<Remedy> singles = new ArrayList<>();
        Map<Remedy, Reason> partial = new LinkedHashMap<>();
        for (Change change : LikelyChanges.against(reason, request)
                .filter(available)
                .distinct()
                .toList()) {
            Remedy remedy = Remedy.of(change);
            Answer<SolveRequest> changed = Answer.of(() -> remedy.applyTo(request));
            Optional<Outcome> outcome = changed.value().map(this::outcome).filter(met -> !met.has(reason));
            outcome.ifPresent(
                    met -> met.refusal.ifPresentOrElse(next -> partial.put(remedy, next), () -> singles.add(remedy)));
            if (LikelyChanges.areRanked(reason) && !singles.isEmpty()) {
                break;
            }
        }
        return !singles.isEmpty() || mostChanges == 1
                ? singles
                : partial.entrySet().stream()
                        .flatMap(first ->
                                against(first.getValue(), first.getKey().applyTo(request), mostChanges - 1).stream()
                                        .map(first.getKey()::followedBy))
                        .filter(whole -> !outcome(whole.applyTo(request)).has(reason))
                        .limit(1)
                        .toList();
    }

    /** The window takes no session whose pocket cannot exist, so such a change is refused here too. */
    private Outcome outcome(SolveRequest changed) {
        Answer<Session> possible = Answer.of(changed.session()::checked);
        return possible.value().isPresent() ? trial.apply(changed) : Outcome.of(possible);
    }
}
