package gaspocket.cli;

import gaspocket.rules.Input;
import gaspocket.study.advice.OmittedLosses;
import gaspocket.study.advice.OptionalLoss;
import gaspocket.study.fit.FitLosses;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The line on standard error that says what a loss which is switched off would change, and which flag adds it. */
final class LossNote {
    private LossNote() {}

    static void print(Optional<OmittedLosses> omitted, Terminal terminal) {
        print(
                omitted,
                found ->
                        "Add " + flags(found) + " to include " + (found.losses().size() == 1 ? "it." : "them."),
                terminal);
    }

    /** Heat conduction decides κ, so a fit of κ cannot simply add it. */
    static void printForFit(Optional<OmittedLosses> omitted, List<Input> varied, Terminal terminal) {
        print(
                omitted,
                found -> FitLosses.BIAS + " Fit again with " + flags(found)
                        + (varied.contains(Input.KAPPA) && found.losses().contains(OptionalLoss.HEAT)
                                ? ", and without varying kappa."
                                : "."),
                terminal);
    }

    private static void print(
            Optional<OmittedLosses> omitted, Function<OmittedLosses, String> advice, Terminal terminal) {
        omitted.ifPresent(found ->
                terminal.err().println(found.sentence() + (found.canBeIncluded() ? " " + advice.apply(found) : "")));
    }

    private static String flags(OmittedLosses omitted) {
        return omitted.losses().stream()
                .map(loss -> switch (loss) {
                    case HEAT -> "--thermal";
                    case RADIATION -> "--radiation";
                })
                .collect(Collectors.joining(" "));
    }
}
