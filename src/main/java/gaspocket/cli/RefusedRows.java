package gaspocket.cli;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Gaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Why rows of a sweep are refused, and where. Along one input that is in stretches. Over two it is a count, which takes no more memory for more rows. */
final class RefusedRows {
    private static final String SUBJECT = "Rows are refused";

    private final List<Input> inputs;
    private final Gaps stretches = new Gaps();
    private final List<Tally> tallies = new ArrayList<>();

    /** The rows that are refused for one reason, which is quoted from the first of them. */
    private static final class Tally {
        final Reason reason;
        final Map<Input, Double> first;
        long count;

        Tally(Reason reason, Map<Input, Double> first) {
            this.reason = reason;
            this.first = first;
        }
    }

    RefusedRows(List<Input> inputs) {
        this.inputs = inputs;
    }

    /** Notes the next row of a mode, with the reason if it is refused. */
    void add(int mode, Map<Input, Double> values, Optional<Reason> refusal) {
        if (inputs.size() == 1) {
            stretches.add("mode " + mode, values.values().iterator().next(), refusal);
        } else {
            refusal.ifPresent(reason -> tallyOf(reason, values).count++);
        }
    }

    private Tally tallyOf(Reason reason, Map<Input, Double> values) {
        return tallies.stream()
                .filter(tally -> tally.reason.isLike(reason))
                .findFirst()
                .orElseGet(() -> {
                    tallies.add(new Tally(reason, values));
                    return tallies.get(tallies.size() - 1);
                });
    }

    List<Reason> notes() {
        return inputs.size() == 1
                ? stretches.notes(SUBJECT, value -> Gaps.place(inputs.get(0), value), Optional.empty())
                : tallies.stream()
                        .map(tally -> Note.GAP.of(
                                SUBJECT, Note.COUNT_AND_FIRST.of(tally.count, placeOf(tally.first)), tally.reason))
                        .toList();
    }

    private List<String> placeOf(Map<Input, Double> values) {
        return inputs.stream()
                .map(input -> input.equation(Objects.requireNonNull(values.get(input))))
                .toList();
    }
}
