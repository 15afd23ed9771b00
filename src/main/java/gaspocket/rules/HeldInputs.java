package gaspocket.rules;

import java.util.List;
import java.util.stream.Stream;

/** The rule for derived inputs, such as the depth or P, that keep their values while others are varied. */
public record HeldInputs(List<Input> inputs) {
    /**
     * Returns {@code moved} with each held input set back to its value in {@code before}. A held input is skipped if
     * setting it would undo the change of a {@code varied} one.
     */
    public <T extends AdjustableInputs<T>> T restore(T moved, InputValues before, List<Input> varied) {
        T restored = moved;
        for (Input held : besides(varied)) {
            restored = restored.with(held, before.get(held));
        }
        return restored;
    }

    /** The pit in which the frequency at an x was measured. Every such pit shares the values that were fitted, and those that are held. */
    public <T extends AdjustableInputs<T>> T pitOfPoint(T fitted, List<Input> fittedInputs, Input against, double x) {
        List<Input> shared = Stream.concat(
                        fittedInputs.stream().filter(input -> input.storedAs() != input),
                        besides(fittedInputs).stream())
                .toList();
        return new HeldInputs(shared).restore(fitted.with(against, x), fitted, List.of(against));
    }

    /** Those that can be held while some others are varied. */
    public List<Input> besides(List<Input> varied) {
        return inputs.stream()
                .filter(held -> varied.stream().noneMatch(held::setsTheSameAs))
                .toList();
    }
}
