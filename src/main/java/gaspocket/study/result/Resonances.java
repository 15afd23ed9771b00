package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.physics.Mode;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.solver.Limits;
import gaspocket.study.sampling.Answer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The free modes 0 to 7 of a request, as a chart of its motion marks them.
 *
 * @param answers for each mode, by number
 */
public record Resonances(SolveRequest request, List<Answer<Mode>> answers) {
    public static Resonances of(SolveRequest request) {
        return new Resonances(request, each(new DrawingSolver(request).forModes(), request.pocket(), Limits.MAX_MODES));
    }

    /** An answer for each of the first modes, so that one which is refused does not take the others with it. */
    public static List<Answer<Mode>> each(Solver solver, Pocket pocket, int count) {
        Solver wide = solver.withModes(count);
        Answer<List<Mode>> together = Answer.of(() -> wide.modes(pocket));
        if (together.refusal().isPresent()) {
            List<Answer<Mode>> apart = IntStream.range(0, count)
                    .mapToObj(n -> Answer.of(() -> wide.mode(pocket, n)))
                    .toList();
            // If every mode can be solved alone, the refusal was that two of them cannot be told apart.
            // That refusal then stands for all of them, below.
            if (apart.stream().anyMatch(answer -> answer.refusal().isPresent())) {
                return apart;
            }
        }
        return IntStream.range(0, count)
                .mapToObj(n -> together.map(modes -> modes.get(n)))
                .toList();
    }

    /** Returns a mode that rings, and refuses one that is overdamped. */
    public static Mode requireRinging(Mode mode) {
        if (mode.isOverdamped()) {
            throw Refusal.MODE_OVERDAMPED.exception(mode.number());
        }
        return mode;
    }

    /** The same for a point of a chart, where the gaps of all modes share one reason. */
    static Mode requireRingingOnCurve(Mode mode) {
        if (mode.isOverdamped()) {
            throw Refusal.OVERDAMPED_ON_CURVE.exception();
        }
        return mode;
    }

    /** Those that ring. */
    public List<Mode> ringing() {
        return answers.stream()
                .flatMap(answer -> answer.value().stream())
                .filter(mode -> !mode.isOverdamped())
                .toList();
    }

    /** Whether every mode was solved, and is overdamped. */
    public boolean areOverdamped() {
        return answers.stream()
                .allMatch(answer -> answer.value().filter(Mode::isOverdamped).isPresent());
    }

    /** The one at whose frequency the volume changes most. Each call solves it. */
    public Answer<Mode> loudest() {
        return Answer.of(() -> loudest(new DrawingSolver(request).forModes(), request.pocket()));
    }

    static Mode loudest(Solver solver, Pocket pocket) {
        return solver.loudest(pocket).orElseThrow(() -> Refusal.EVERY_MODE_OVERDAMPED.exception());
    }

    /** Why the first mode that could not be solved is missing. */
    public List<Remark> remarks() {
        Note note = ringing().isEmpty() ? Note.NO_MODE_MARKED : Note.SOME_MODES_NOT_MARKED;
        return answers.stream()
                .flatMap(answer -> answer.refusal().stream())
                .limit(1)
                .map(refusal -> Remark.leftOut(note.of(refusal)))
                .toList();
    }

    /** Where the pocket is outside the model's assumptions, at the lowest frequency that rings. */
    public List<Reason> validityWarnings() {
        return ringing().stream()
                .findFirst()
                .map(mode -> Reason.behind(mode.warnings()))
                .orElse(List.of());
    }
}
