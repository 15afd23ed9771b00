package gaspocket.io.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Counts the rows that were left out, by reason, and names the first few of each. */
public final class SkippedRows {
    private static final int MOST_NAMED = 5;

    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<String, List<String>> places = new TreeMap<>();

    /** {@code reason} completes "a row with", and {@code place} is such as "line 12". */
    public void add(String reason, Supplier<String> place) {
        if (counts.merge(reason, 1, Integer::sum) <= MOST_NAMED) {
            places.computeIfAbsent(reason, first -> new ArrayList<>()).add(place.get());
        }
    }

    public List<String> sentences() {
        return places.entrySet().stream()
                .map(entry -> {
                    int count = counts.getOrDefault(entry.getKey(), 0);
                    return "Skipped " + count + (count == 1 ? " row" : " rows") + " with " + entry.getKey() + ": "
                            + String.join(", ", entry.getValue()) + (count > MOST_NAMED ? " and more." : ".");
                })
                .toList();
    }
}
