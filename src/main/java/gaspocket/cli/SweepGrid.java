package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.rules.Input;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Every combination of the values of one input or two. The last input changes fastest. */
record SweepGrid(List<Input> inputs, List<SweepRange> ranges) {
    SweepGrid {
        long count = ranges.stream().mapToLong(SweepRange::count).reduce(1, Math::multiplyExact);
        if (count > SweepRange.MAX_COUNT) {
            throw new InvalidInputException(
                    "--points times --and-points must be at most " + SweepRange.MAX_COUNT + ", not " + count + ".");
        }
    }

    static SweepGrid of(Input input, SweepRange range) {
        return new SweepGrid(List.of(input), List.of(range));
    }

    int count() {
        return ranges.stream().mapToInt(SweepRange::count).reduce(1, Math::multiplyExact);
    }

    /** The value of each input at the step with an index. */
    Map<Input, Double> at(int index) {
        Map<Input, Double> values = new EnumMap<>(Input.class);
        int rest = index;
        for (int i = inputs.size() - 1; i >= 0; i--) {
            values.put(inputs.get(i), ranges.get(i).at(rest % ranges.get(i).count()));
            rest /= ranges.get(i).count();
        }
        return values;
    }
}
