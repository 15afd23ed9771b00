package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.units.Numbers;
import java.io.IOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The values of a sweep. They are solved a batch at a time on every core and handed on in order, in constant memory.
 */
record SweepRange(double from, double to, int count, boolean log) {
    static final int MAX_COUNT = 10_000_000;
    private static final int BATCH = 512;

    /** Takes each result. */
    @FunctionalInterface
    interface Sink<T> {
        void accept(T result) throws IOException;
    }

    /** Refuses a count that a flag gave, unless it can span the range. */
    static SweepRange counted(Interval range, String flag, int count, boolean log) {
        return new SweepRange(
                range.from(),
                range.to(),
                InvalidInputException.requireWithin(flag, count, range.from() == range.to() ? 1 : 2, MAX_COUNT),
                log);
    }

    /** Even times from 0, as many as {@code --points} says. */
    static SweepRange fromZero(double until, int points) {
        return counted(new Interval(0, until), "--points", points, false);
    }

    double at(int index) {
        return Numbers.spaced(from, to, index, count, log);
    }

    <T> void solve(DoubleFunction<T> solver, Sink<T> sink, DoubleConsumer progress) throws IOException {
        solveEach(count, index -> solver.apply(at(index)), sink, progress);
    }

    /** The same for any so many steps, by their index. */
    static <T> void solveEach(int count, IntFunction<T> solver, Sink<T> sink, DoubleConsumer progress)
            throws IOException {
        // A short sweep of slow points, as for a large array, still shows its progress.
        int size = Math.min(BATCH, Math.max(8, count / 25));
        for (int start = 0; start < count; start += size) {
            List<T> batch = IntStream.range(start, Math.min(count, start + size))
                    .parallel()
                    .mapToObj(solver)
                    .toList();
            for (T result : batch) {
                sink.accept(result);
            }
            progress.accept((start + batch.size()) / (double) count);
        }
    }
}
