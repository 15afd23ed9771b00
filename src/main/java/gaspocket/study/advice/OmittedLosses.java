package gaspocket.study.advice;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.UserFacingException;
import gaspocket.study.session.Session;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Losses that a result leaves out although they matter, and what they would change. {@link LossCheck} finds them. */
public final class OmittedLosses {
    private final List<OptionalLoss> losses;
    private final String outcome;
    private final String briefOutcome;
    private final boolean canBeIncluded;

    private OmittedLosses(List<OptionalLoss> losses, String outcome, String briefOutcome, boolean canBeIncluded) {
        this.canBeIncluded = canBeIncluded;
        this.losses = losses;
        this.outcome = outcome;
        this.briefOutcome = briefOutcome;
    }

    /** At least one of the effects must matter. The others are not mentioned. */
    static OmittedLosses causing(List<OptionalLoss> losses, List<LossEffect> effects) {
        LossEffect greatest = Collections.max(effects, Comparator.comparingDouble(LossEffect::weight));
        return new OmittedLosses(
                losses,
                effects.stream()
                        .filter(LossEffect::matters)
                        .map(effect -> effect.verb() + " " + effect.inFull())
                        .collect(Collectors.joining(" and ", "would ", "")),
                "would " + greatest.verb() + " " + greatest.inBrief(),
                /* canBeIncluded= */ true);
    }

    /** For a result that is refused once the losses are on. */
    static OmittedLosses unknown(List<OptionalLoss> losses, UserFacingException refusal) {
        return new OmittedLosses(
                losses,
                "could not be tried: " + ErrorPhrases.clause(refusal.getMessage()),
                "could not be tried here",
                /* canBeIncluded= */ false);
    }

    public List<OptionalLoss> losses() {
        return losses;
    }

    /** Whether the result has an answer with them. */
    public boolean canBeIncluded() {
        return canBeIncluded;
    }

    /** "Heat conduction is left out, and would lower mode 0's Q from 10.8 to 6.8." */
    public String sentence() {
        String names = joined(OptionalLoss::label);
        return Character.toUpperCase(names.charAt(0)) + names.substring(1) + (losses.size() == 1 ? " is" : " are")
                + " left out, and " + outcome + ".";
    }

    /** The greatest change, for a header: "heat would lower Q to 6.8". */
    public String phrase() {
        return words() + " " + briefOutcome;
    }

    /** "heat and sound". */
    public String words() {
        return joined(OptionalLoss::word);
    }

    private String joined(Function<OptionalLoss, String> name) {
        return losses.stream().map(name).collect(Collectors.joining(" and "));
    }

    /** A session with these losses switched on. */
    public Session includedIn(Session session) {
        Session included = session;
        for (OptionalLoss loss : losses) {
            included = included.with(loss.setting(), true);
        }
        return included;
    }
}
