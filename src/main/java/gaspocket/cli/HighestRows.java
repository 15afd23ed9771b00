package gaspocket.cli;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Remembers the drive frequencies of the rows with the largest values, while a table is written without being kept.
 * Those rows cover the top of the peak and its flanks.
 */
final class HighestRows {
    private static final int KEPT = 24;

    private final NavigableMap<Double, Double> omegaByValue = new TreeMap<>(Comparator.reverseOrder());

    void offer(double omega, double value) {
        omegaByValue.putIfAbsent(value, omega);
        if (omegaByValue.size() > KEPT) {
            omegaByValue.pollLastEntry();
        }
    }

    /** Dimensionless, that of the largest value first; empty if no row had a value. */
    Optional<List<Double>> omegas() {
        return omegaByValue.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(omegaByValue.values()));
    }
}
