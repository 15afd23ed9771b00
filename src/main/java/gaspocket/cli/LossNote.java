package gaspocket.cli;

import gaspocket.errors.Reason;
import gaspocket.rules.Input;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.OptionalLoss;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The line on standard error that says what a loss which is switched off would change, and which flag adds it. */
record LossNote(CommandWording wording, Terminal terminal) {
    void print(Optional<OmittedLosses> omitted) {
        omitted.ifPresent(found -> print(
                found,
                found.reason(),
                flags -> "Add " + flags + " to include " + (found.losses().size() == 1 ? "it." : "them.")));
    }

    /** Heat conduction decides κ, so a fit of κ cannot simply add it. */
    void printForFit(Optional<OmittedLosses> omitted, List<Input> varied) {
        omitted.ifPresent(found -> print(
                found,
                found.reasonForFit(),
                flags -> "Fit again with " + flags
                        + (varied.contains(Input.KAPPA) && found.losses().contains(OptionalLoss.HEAT)
                                ? ", and without varying kappa."
                                : ".")));
    }

    private void print(OmittedLosses omitted, Reason reason, UnaryOperator<String> advice) {
        terminal.err()
                .println(CommandWording.sentence(reason)
                        + omitted.remedy()
                                .map(remedy -> " " + advice.apply(wording.flags(remedy)))
                                .orElse(""));
    }
}
