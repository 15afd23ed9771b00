package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.study.advice.Remedies;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Change;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that takes the flags of a pocket. */
abstract class PocketCommand extends Subcommand {
    @Mixin
    final PocketOptions inputs = new PocketOptions();

    @Spec
    private @Nullable CommandSpec command;

    CommandWording wording() {
        return new CommandWording(Objects.requireNonNull(command));
    }

    /** Solves a request. If it is refused, other flags are tried with the same solve, and the refusal names those that give an answer. */
    <T> T solveOrAdvise(SolveRequest request, Function<SolveRequest, T> solve) {
        return solveOrAdvise(request, solve, change -> true);
    }

    /** The same, with only those changes that are {@code allowed}. */
    <T> T solveOrAdvise(SolveRequest request, Function<SolveRequest, T> solve, Predicate<Change> allowed) {
        try {
            return solve.apply(request);
        } catch (InvalidInputException | NotConvergedException refusal) {
            Reason reason = Reason.behind(refusal);
            Remedies remedies = new Remedies(
                    changed -> Remedies.Outcome.of(Answer.of(() -> solve.apply(changed))),
                    allowed.and(wording()::canAskFor));
            List<String> ways = remedies.against(reason, request).stream()
                    .map(wording()::flags)
                    .toList();
            throw ways.isEmpty()
                    ? refusal
                    : Note.WITH_REMEDIES.of(reason, String.join(", or ", ways)).inPlaceOf(refusal);
        }
    }
}
