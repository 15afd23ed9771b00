package gaspocket.study.result;

import gaspocket.errors.Amount;
import gaspocket.errors.Caution;
import gaspocket.errors.Failure;
import gaspocket.errors.Reason;
import gaspocket.study.sampling.Gaps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** A reason that is shown with a result: why to doubt it, or why it leaves something out. A command prints each as a warning. */
public record Remark(Reason reason, Level level) {
    /** How the window shows it. */
    public enum Level {
        /** In amber. */
        WARNING,
        /** In quiet type. */
        NOTE,
        /** Not at all, since the figure says it already. */
        DRAWN
    }

    /** Nearly every depinning pressure lies past linear theory, and the motion on show need not, so that is said quietly. */
    public static List<Remark> warnings(List<Reason> reasons) {
        return reasons.stream()
                .map(reason -> new Remark(
                        reason, reason.is(Caution.DEPINNING_PAST_LINEAR_THEORY) ? Level.NOTE : Level.WARNING))
                .toList();
    }

    /** For a note whose last value is a refusal. It is a warning if the method failed, and quiet if there is nothing to find. */
    public static Remark leftOut(Reason note) {
        Reason refusal = (Reason) note.values().get(note.values().size() - 1);
        return new Remark(note, refusal.kind().failure() == Failure.NOT_CONVERGED ? Level.WARNING : Level.NOTE);
    }

    /** The remarks on a chart's gaps. A gap is left out if its reason is {@code said}, which is already shown beside the chart. */
    static List<Remark> ofGaps(Gaps gaps, DoubleFunction<Amount> place, Optional<Reason> said) {
        return gaps.notes("Values are missing", place, said).stream()
                .map(Remark::leftOut)
                .toList();
    }

    /** Several lists as one, in which each reason stands once. */
    @SafeVarargs
    public static List<Remark> joined(List<Remark>... lists) {
        Map<Reason, Remark> all = new LinkedHashMap<>();
        for (List<Remark> list : lists) {
            list.forEach(remark -> all.putIfAbsent(remark.reason, remark));
        }
        return List.copyOf(all.values());
    }

    public static List<Reason> reasons(List<Remark> remarks) {
        return remarks.stream().map(Remark::reason).toList();
    }
}
