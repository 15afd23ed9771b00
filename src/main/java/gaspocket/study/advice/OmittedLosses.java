package gaspocket.study.advice;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.study.sampling.Answer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Losses that a result leaves out although they matter, and what they would change. {@link LossCheck} finds them. */
public final class OmittedLosses {
    private final List<OptionalLoss> losses;

    /** Their effects that matter, or the refusal that the result meets once they are on. */
    private final Answer<List<LossEffect>> effects;

    private OmittedLosses(List<OptionalLoss> losses, Answer<List<LossEffect>> effects) {
        this.losses = losses;
        this.effects = effects;
    }

    /** At least one of the effects must matter. The others are not mentioned. */
    static OmittedLosses causing(List<OptionalLoss> losses, List<LossEffect> effects) {
        return new OmittedLosses(
                losses,
                Answer.of(() -> effects.stream().filter(LossEffect::matters).toList()));
    }

    /** For a result that is refused once the losses are on. */
    static OmittedLosses unknown(List<OptionalLoss> losses, Reason refusal) {
        return new OmittedLosses(losses, Answer.refused(refusal));
    }

    public List<OptionalLoss> losses() {
        return losses;
    }

    /** Switching them on. It is empty if the result was refused with them. */
    public Optional<Remedy> remedy() {
        return effects.value()
                .map(tried ->
                        new Remedy(losses.stream().map(OptionalLoss::inclusion).toList()));
    }

    /** Whether they change a number twofold or more. That an undamped mode's Q would be finite does not count. */
    public boolean areLarge() {
        return effects.value().orElse(List.of()).stream()
                .anyMatch(effect -> effect.factor() >= LossEffect.LARGE_FACTOR && Double.isFinite(effect.factor()));
    }

    /** "Heat conduction is left out, and would lower mode 0's Q from 10.8 to 6.8." */
    public Reason reason() {
        List<Reason> names = losses.stream().map(loss -> loss.label().of()).toList();
        String verb = losses.size() == 1 ? "is" : "are";
        return effects.value()
                .map(all -> Note.LOSSES_MATTER.of(
                        names, verb, all.stream().map(LossEffect::inFull).toList()))
                .orElseGet(() ->
                        Note.LOSSES_NOT_TRIED.of(names, verb, effects.refusal().orElseThrow()));
    }

    /** The same for a fit, whose values they bias. */
    public Reason reasonForFit() {
        return effects.value().isPresent() ? Note.LOSSES_BIAS_FIT.of(reason()) : reason();
    }

    /** The greatest change, for a header: "heat would lower Q to 6.8". */
    public String phrase() {
        return words()
                + effects.value()
                        .map(all -> Collections.max(all, Comparator.comparingDouble(LossEffect::weight)))
                        .map(greatest -> " would " + greatest.verb() + " " + greatest.inBrief())
                        .orElse(" could not be tried here");
    }

    /** "heat and sound". */
    public String words() {
        return losses.stream().map(OptionalLoss::word).collect(Collectors.joining(" and "));
    }
}
