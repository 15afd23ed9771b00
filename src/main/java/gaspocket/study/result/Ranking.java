package gaspocket.study.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Which pit answers a drive most, which comes next, and the ratio of their answers. */
public record Ranking(PitResponse first, PitResponse second, double ratio) {
    /** Empty for a single pit, and unless every pit has an answer. One that has none is given as NaN. */
    static Optional<Ranking> of(List<PitResponse> pits, ToDoubleFunction<PitResponse> answer) {
        if (pits.size() < 2 || !pits.stream().mapToDouble(answer).allMatch(size -> size > 0)) {
            return Optional.empty();
        }
        List<PitResponse> ranked = pits.stream()
                .sorted(Comparator.comparingDouble(answer).reversed())
                .toList();
        return Optional.of(new Ranking(
                ranked.get(0),
                ranked.get(1),
                answer.applyAsDouble(ranked.get(0)) / answer.applyAsDouble(ranked.get(1))));
    }
}
