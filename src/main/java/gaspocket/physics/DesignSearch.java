package gaspocket.physics;

import gaspocket.errors.Amount;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.rules.Input;
import gaspocket.rules.InputValues;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value of one input that puts a mode at a frequency. The frequency need not be monotonic or even continuous
 * in that input, so the range is surveyed, with the edges of every gap and jump located, before any bracket is trusted.
 */
final class DesignSearch {
    /** The size of the logarithmic grid over the input's range. The widest range, 14 decades, gets 7 points each. */
    private static final int SURVEY_POINTS = 100;
    /** The most bisections of one grid interval: enough to narrow it to 1e-14 of the value, where they stop. */
    private static final int HALVINGS = 52;
    /**
     * A relative change of frequency below this is not a jump. A change in the number of terms can move a root by this
     * much.
     */
    private static final double SEAMLESS = 1e-6;

    private final Input vary;
    private final InputValues start;
    private final String subject;
    private final DoubleFunction<Optional<Mode>> modes;
    private final double target;
    /** The frequency at each value tried; NaN where the mode is overdamped or past a limit. */
    private final NavigableMap<Double, Double> survey = new TreeMap<>();

    /** The reason for each value that was refused. */
    private final NavigableMap<Double, Reason> refusals = new TreeMap<>();

    private final List<Double> solutions = new ArrayList<>();
    private @Nullable Jump jump;

    /** The frequency passes the target at a value, without taking it. */
    private record Jump(double value, double before, double after) {}

    /** {@code subject} names the mode at the start of a sentence. */
    DesignSearch(String subject, Input vary, InputValues start, DoubleFunction<Optional<Mode>> modes, double target) {
        List<Input> offered = Input.offeredFor(Input.Use.DESIGN);
        if (!offered.contains(vary)) {
            throw Refusal.DESIGN_CANNOT_VARY.exception(Input.either(offered), vary.label());
        }
        if (!(target > 0 && Double.isFinite(target))) {
            throw Refusal.VALUE_NOT_ABOVE_ZERO.exception("The frequency", Quantity.FREQUENCY.amount(target, 6));
        }
        this.subject = subject;
        this.vary = vary;
        this.start = start;
        this.modes = modes;
        this.target = target;
    }

    /** The solution nearest the starting value. */
    Mode solve() {
        double min = vary.designRange(start).min();
        double max = vary.designRange(start).max();
        double present = Math.max(start.get(vary), min);
        ToDoubleFunction<Double> distance = value -> Math.abs(Math.log(value / present));
        surveyOutward(
                IntStream.range(0, SURVEY_POINTS)
                        .mapToObj(i -> Numbers.spaced(min, max, i, SURVEY_POINTS, true))
                        .toList(),
                present,
                distance);
        if (solutions.isEmpty()) {
            sharpenExtremes();
            bracket(min, max);
        }
        return solutions.stream()
                .min(Comparator.comparingDouble(distance))
                .flatMap(modes::apply)
                .orElseThrow(() -> unreachable().exception());
    }

    private double frequency(double value) {
        try {
            return modes.apply(value)
                    .filter(mode -> !mode.isOverdamped())
                    .map(Mode::frequency)
                    .orElse(Double.NaN);
        } catch (InvalidInputException | NotConvergedException refusal) {
            refusals.put(value, Reason.behind(refusal));
            return Double.NaN;
        }
    }

    private double record(double value) {
        return survey.computeIfAbsent(value, this::frequency);
    }

    /** Searches the intervals of a grid, nearest first, until none that is left could hold a nearer solution. */
    private void surveyOutward(List<Double> grid, double present, ToDoubleFunction<Double> distance) {
        ToDoubleFunction<Integer> gap =
                i -> distance.applyAsDouble(Numbers.clamp(present, grid.get(i), grid.get(i + 1)));
        for (int i : IntStream.range(0, grid.size() - 1)
                .boxed()
                .sorted(Comparator.comparingDouble(gap))
                .toList()) {
            if (solutions.stream().anyMatch(value -> distance.applyAsDouble(value) < gap.applyAsDouble(i))) {
                return;
            }
            if (Double.isNaN(record(grid.get(i))) != Double.isNaN(record(grid.get(i + 1)))) {
                halve(grid.get(i), grid.get(i + 1), frequency -> Double.isNaN(frequency));
            }
            bracket(grid.get(i), grid.get(i + 1));
        }
    }

    /** Narrows an interval to where {@code side} changes, records both ends, and returns the lower. */
    private double halve(double from, double to, DoublePredicate side) {
        boolean lowSide = side.test(record(from));
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS && high > low * (1 + 1e-14); i++) {
            double middle = Math.sqrt(low * high);
            if (side.test(frequency(middle)) == lowSide) {
                low = middle;
            } else {
                high = middle;
            }
        }
        record(low);
        record(high);
        return low;
    }

    private void bracket(double from, double to) {
        List<Double> values = List.copyOf(survey.subMap(from, true, to, true).keySet());
        for (int i = 0; i + 1 < values.size(); i++) {
            if ((record(values.get(i)) - target) * (record(values.get(i + 1)) - target) <= 0) {
                double low = halve(values.get(i), values.get(i + 1), frequency -> frequency > target);
                double before = record(low);
                double after = record(Objects.requireNonNull(survey.higherKey(low)));
                if (Math.abs(before / target - 1) < SEAMLESS) {
                    solutions.add(low);
                } else if (!Double.isNaN(before + after)) {
                    jump = new Jump(low, before, after);
                }
            }
        }
    }

    /** A peak or a trough between two surveyed values may still reach the target. */
    private void sharpenExtremes() {
        List<Double> values = List.copyOf(survey.keySet());
        for (int i = 1; i + 1 < values.size(); i++) {
            double here = record(values.get(i));
            double sign = Math.signum(here - record(values.get(i - 1)));
            if (sign * (here - record(values.get(i + 1))) > SEAMLESS * here) {
                double low = values.get(i - 1);
                double high = values.get(i + 1);
                // Ternary search: 30 steps narrow the interval to 5e-6 of its logarithmic width.
                for (int step = 0; step < 30; step++) {
                    double third = Math.cbrt(high / low);
                    if (sign * frequency(low * third) < sign * frequency(high / third)) {
                        low *= third;
                    } else {
                        high /= third;
                    }
                }
                record(low);
                record(high);
            }
        }
    }

    private Reason unreachable() {
        List<Double> rung = survey.keySet().stream()
                .filter(value -> !Double.isNaN(record(value)))
                .sorted(Comparator.comparingDouble(this::record))
                .toList();
        return rung.isEmpty()
                ? nothingRings()
                : Refusal.TARGET_OUT_OF_REACH.of(
                        subject, hertz(target), vary.noun(), reach(rung.get(0), rung.get(rung.size() - 1)));
    }

    /** How far the frequency goes, given the values at which it is lowest and highest, and what stops it. */
    private Reason reach(double atLowest, double atHighest) {
        Amount lowest = hertz(record(atLowest));
        Amount highest = hertz(record(atHighest));
        boolean tooHigh = target > highest.value();
        if (highest.value() < lowest.value() * (1 + SEAMLESS)) {
            boolean movesNoGas = modes.apply(atLowest).orElseThrow().azimuthal() > 0;
            return (movesNoGas ? Refusal.FREQUENCY_STAYS_WITHOUT_GAS : Refusal.FREQUENCY_STAYS).of(highest);
        } else if (jump != null) {
            return Refusal.FREQUENCY_JUMPS.of(
                    lowest, highest, vary.amount(Numbers.round(jump.value, 4)), hertz(jump.before), hertz(jump.after));
        } else if (tooHigh && reachesPlateau()) {
            return Refusal.FREQUENCY_LEVELS_OFF.of(lowest, highest);
        }
        return refusalBeside(tooHigh ? atHighest : atLowest)
                .map(refusal -> Refusal.FREQUENCY_RANGE_UNTIL_REFUSED.of(lowest, highest, refusal))
                .orElse(Refusal.FREQUENCY_RANGE.of(lowest, highest));
    }

    /**
     * The refusal that stopped the search just beyond a value, if any. It is taken from a value at least 0.1 % away,
     * since at the very edge the refused number and its limit would print alike.
     */
    private Optional<Reason> refusalBeside(double value) {
        return Stream.of(
                        survey.tailMap(value, false),
                        survey.headMap(value, false).descendingMap())
                .flatMap(side -> side.keySet().stream()
                        .takeWhile(refusals::containsKey)
                        .filter(refused -> Math.abs(refused / value - 1) > 1e-3)
                        .limit(1))
                .map(refusals::get)
                .findFirst();
    }

    /** For a mode that has no frequency at any value. Where every value is refused, so is the design, in the same words. */
    private Reason nothingRings() {
        if (!refusals.keySet().containsAll(survey.keySet())) {
            return Refusal.TARGET_MODE_OVERDAMPED.of(subject, hertz(target), vary.noun());
        }
        double present = Math.min(start.get(vary), refusals.lastKey());
        return Objects.requireNonNull(refusals.ceilingEntry(present)).getValue();
    }

    /**
     * Whether the mode is on its plateau at the high-P end of the range: halving P changes its frequency by under 2%, although the gas is stiff
     * enough to matter. A gas that is too soft to matter leaves the frequency level too.
     */
    private boolean reachesPlateau() {
        if (start.isSealed()) {
            // The bulge changes too, so a level frequency is no sign of a plateau.
            return false;
        }
        double stiffest = (vary.is(Input.Trait.SOFTENS_GAS) ? survey : survey.descendingMap())
                .entrySet().stream()
                        .filter(entry -> !entry.getValue().isNaN())
                        .findFirst()
                        .orElseThrow()
                        .getKey();
        Mode mode = modes.apply(stiffest).orElseThrow();
        double softer = frequency(vary.is(Input.Trait.SOFTENS_GAS) ? 2 * stiffest : stiffest / 2);
        return (vary.is(Input.Trait.SOFTENS_GAS) || vary.is(Input.Trait.STIFFENS_GAS))
                && mode.pocket().gasStiffness() > mode.omega() * mode.omega() / 2
                && Math.abs(softer / record(stiffest) - 1) < 0.02;
    }

    private static Amount hertz(double frequency) {
        return Quantity.FREQUENCY.amount(frequency, 4);
    }
}
