package gaspocket.io.data;

import gaspocket.errors.InvalidInputException;
import gaspocket.study.session.PocketInput;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table are the measurement, and in what units.
 *
 * @param yUnit of a measured frequency; a sweep's amplitude has a scale instead
 * @param against the input that x is, when y is a frequency; empty when x is the frequency of a sweep
 */
public record ColumnChoice(
        DataTable.Column x,
        String xUnit,
        DataTable.Column y,
        String yUnit,
        Scale scale,
        Optional<PocketInput> against) {
    private static final Pattern FREQUENCY = words("freq.*|fr[eé]qu?en.*|frecuencia|f|f0|fres|omega|ω");
    private static final Pattern AMPLITUDE = words(
            "amp.*|mag.*|gain|spl|level|db.?|psd|power|displ.*|veloc.*|signal|volt.*|response|rms|intensity|abs|betrag|pegel");
    private static final Pattern PHASE = words("pha(se)?.*|angle|deg.*|°|rad|phi|φ");
    private static final Pattern ERROR = words("err.*|sd|std.*|sem?|sigma|σ|unc.*|±|df|delta");
    private static final Pattern POWER = words("psd|power");

    /** How a sweep's amplitude is written. */
    public enum Scale {
        LINEAR,
        DB,
        POWER;

        double toLinear(double value) {
            return this == LINEAR ? value : this == DB ? Math.pow(10, value / 20) : Math.sqrt(value);
        }
    }

    /** What a user has said; the rest is guessed. */
    public record Given(
            Optional<String> x,
            Optional<String> y,
            Optional<String> xUnit,
            Optional<Scale> scale,
            Optional<PocketInput> against) {
        public static final Given NOTHING =
                new Given(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static Pattern words(String alternatives) {
        return Pattern.compile("(?iu)" + alternatives);
    }

    private static boolean says(DataTable.Column column, Pattern words) {
        return Arrays.stream((column.name() + " " + column.unit()).split("[^\\p{L}\\d°±]+", -1))
                .anyMatch(word -> words.matcher(word).matches());
    }

    /** Chooses what is not given, and refuses where there are several candidates or none. */
    public static ColumnChoice of(DataTable table, Given given) {
        Optional<DataTable.Column> namedX = given.x.map(name -> table.column("--x", name));
        Optional<DataTable.Column> namedY = given.y.map(name -> table.column("--y", name));
        List<DataTable.Column> free = table.columns().stream()
                .filter(column -> Stream.of(namedX, namedY)
                                .flatMap(Optional::stream)
                                .noneMatch(named -> named.number() == column.number())
                        && !isError(column))
                .toList();
        List<DataTable.Column> inputs = namedX.map(List::of).orElse(free).stream()
                .filter(column -> inputOf(column).isPresent())
                .toList();
        // Beside an amplitude, a column of pressure or radius is only a condition of the sweep.
        boolean series = inputs.size() > 0
                && (namedX.isPresent()
                        || (namedY.map(ColumnChoice::isFrequency)
                                        .orElse(free.stream().noneMatch(column -> says(column, AMPLITUDE)))
                                && !isSweptFrequency(free, inputs)));
        if (given.against.isPresent() || series) {
            DataTable.Column x = namedX.orElseGet(() -> only(
                    inputs.size() > 1
                            ? inputs.stream().filter(ColumnChoice::varies).toList()
                            : inputs,
                    "radius, depth or pressure",
                    "--x"));
            PocketInput input = given.against.or(() -> inputOf(x)).orElseThrow();
            List<DataTable.Column> rest = free.stream()
                    .filter(column -> column.number() != x.number())
                    .toList();
            DataTable.Column y = namedY.orElseGet(() -> only(
                    rest.size() == 1
                            ? rest
                            : rest.stream().filter(ColumnChoice::isFrequency).toList(),
                    "frequency",
                    "--y"));
            return new ColumnChoice(
                    x,
                    given.xUnit.orElseGet(() -> ColumnUnits.usualUnit(x, Optional.of(input))),
                    y,
                    ColumnUnits.usualUnit(y, Optional.empty()),
                    Scale.LINEAR,
                    Optional.of(input));
        }
        DataTable.Column x = namedX.orElseGet(() -> only(frequencies(free), "frequency", "--x"));
        List<DataTable.Column> others = free.stream()
                .filter(column -> column.number() != x.number() && !isPhase(column))
                .toList();
        List<DataTable.Column> amplitudes =
                others.stream().filter(column -> says(column, AMPLITUDE)).toList();
        DataTable.Column y =
                namedY.orElseGet(() -> only(amplitudes.isEmpty() ? others : amplitudes, "amplitude", "--y"));

        return new ColumnChoice(
                x,
                given.xUnit.orElseGet(() -> ColumnUnits.usualUnit(x, Optional.empty())),
                y,
                "",
                given.scale.orElse(usualScale(y)),
                Optional.empty());
    }

    /** The scale that a column's name or unit states, or else linear. */
    public static Scale usualScale(DataTable.Column column) {
        return says(column, words("db.{0,3}")) ? Scale.DB : says(column, POWER) ? Scale.POWER : Scale.LINEAR;
    }

    /** The column of frequencies, if there is just one. */
    public static Optional<DataTable.Column> soleFrequency(DataTable table) {
        return Optional.of(frequencies(table.columns()))
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** A hydrophone's sweep has a column of pressure too. It is told by its many frequencies in order, before that column. */
    private static boolean isSweptFrequency(List<DataTable.Column> columns, List<DataTable.Column> inputs) {
        return columns.stream()
                .anyMatch(column -> isFrequency(column)
                        && column.number() < inputs.get(0).number()
                        && isOrdered(column)
                        && !isOrdered(inputs.get(0)));
    }

    private static DataTable.Column only(List<DataTable.Column> candidates, String what, String flag) {
        if (candidates.size() != 1) {
            throw new InvalidInputException(
                    candidates.isEmpty()
                            ? "No column reads as " + (what.startsWith("a") ? "an " : "a ") + what
                                    + "; choose one with " + flag + "."
                            : "The " + what + " could be " + DataTable.list(candidates) + "; choose one with " + flag
                                    + ".");
        }
        return candidates.get(0);
    }

    /** Those named as a frequency or, where the names say nothing, the first that runs in order and is not a count of rows. */
    private static List<DataTable.Column> frequencies(List<DataTable.Column> columns) {
        List<DataTable.Column> named =
                columns.stream().filter(ColumnChoice::isFrequency).toList();
        return !named.isEmpty()
                ? named
                : columns.stream()
                        .filter(column -> column.name().matches("(?i)|x")
                                && isOrdered(column)
                                && (columns.size() == 2 || !isRowCount(column)))
                        .limit(1)
                        .filter(column ->
                                columns.indexOf(column) == 0 || isRowCount(columns.get(0)) || columns.size() == 2)
                        .toList();
    }

    private static boolean isFrequency(DataTable.Column column) {
        return ColumnUnits.frequencyUnit(column.unit()).isPresent()
                || (says(column, FREQUENCY) && !says(column, AMPLITUDE) && !isPhase(column));
    }

    static boolean isPhase(DataTable.Column column) {
        return says(column, PHASE) && ColumnUnits.frequencyUnit(column.unit()).isEmpty();
    }

    static boolean isError(DataTable.Column column) {
        return says(column, ERROR);
    }

    private static Optional<PocketInput> inputOf(DataTable.Column column) {
        boolean length = Quantity.LENGTH.unit(column.unit()).isPresent();
        return says(column, words("radius|radii"))
                        || (length && says(column, words("(?-i:a)|r")) && !says(column, AMPLITUDE))
                ? Optional.of(PocketInput.RADIUS)
                : says(column, words("depth")) || (length && says(column, words("h")))
                        ? Optional.of(PocketInput.DEPTH)
                        : Optional.of(PocketInput.PRESSURE)
                                .filter(input -> says(column, words("pressure|p0"))
                                        && !says(column, words("sound|acoustic|db.?")));
    }

    private static boolean varies(DataTable.Column column) {
        return Arrays.stream(column.numbers()).distinct().limit(2).count() == 2;
    }

    private static boolean isRowCount(DataTable.Column column) {
        double[] values = column.numbers();
        return values[0] <= 1 && IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i);
    }

    /** Whether it is never negative and seldom turns round, as a sweep up, down or both does. */
    private static boolean isOrdered(DataTable.Column column) {
        double[] values = column.numbers();
        double[] steps = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
                .filter(step -> step != 0)
                .toArray();
        long turns = IntStream.range(1, steps.length)
                .filter(i -> steps[i] != steps[i - 1])
                .count();
        return steps.length > 0
                && turns <= steps.length / 12
                && Arrays.stream(values).allMatch(value -> value >= 0);
    }
}
