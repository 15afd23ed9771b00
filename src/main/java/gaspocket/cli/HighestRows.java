package gaspocket.cli;

import gaspocket.physics.Response;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Remembers the responses of the rows with the largest values, while a table is written without being kept. Those rows
 * cover the top of the peak and its flanks.
 */
final class HighestRows {
    private static final int KEPT = 24;

    private final NavigableMap<Double, Response> byValue = new TreeMap<>(Comparator.reverseOrder());

    void offer(Response response, double value) {
        byValue.putIfAbsent(value, response);
        if (byValue.size() > KEPT) {
            byValue.pollLastEntry();
        }
    }

    /** That of the largest value comes first. It is empty if no row had a value. */
    Optional<List<Response>> responses() {
        return byValue.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(byValue.values()));
    }
}
