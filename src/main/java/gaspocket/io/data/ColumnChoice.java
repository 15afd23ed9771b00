package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.UserFacingException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.ComplexPairs;
import gaspocket.io.data.table.DataTable;
import gaspocket.rules.Input;
import gaspocket.units.Quantity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the two columns of a table that are the measurement. Where several could be meant, it asks by throwing. */
public final class ColumnChoice {
    /** A table of no more rows than this may be of separate pits, each with its frequency. */
    private static final int FEW_PITS = 30;

    /** The fewest rows whose trend means anything. */
    private static final int TREND_ROWS = 10;

    private static final Pattern UNNAMED_X = ColumnRole.words("x\\d*|(?-i:w)|0|v1|var1|col(umn)?1?|stimulus|(?-i:ν)");
    private static final Pattern TIME_AXIS = ColumnRole.words("samples|waveform");
    private static final Pattern EXACTLY_FREQUENCY = ColumnRole.words("frequency|freq|f");

    private final DataTable table;
    private final UserChoices given;
    private final @Nullable Column givenX;
    private final @Nullable Column givenY;
    private final @Nullable Column reference;
    private final List<Column> free;
    private final Map<Integer, ColumnTrend> trends = new HashMap<>();

    /** {@code against} is the input that x is, when y is a frequency, and empty for a sweep. */
    public record Columns(Decision<Column> x, Decision<Column> y, Optional<Input> against) {}

    public ColumnChoice(DataTable table, UserChoices given) {
        this.table = table;
        this.given = given;
        givenX = given.x() == null ? null : table.column(Control.X_COLUMN, given.x());
        givenY = given.y() == null ? null : table.column(Control.Y_COLUMN, given.y());
        reference = given.reference() == null ? null : table.column(Control.REFERENCE_COLUMN, given.reference());
        free = where(table.columns(), column -> !column.equals(givenX) && !column.equals(givenY));
    }

    public Columns columns() {
        if (table.columns().size() < 2) {
            throw new InvalidInputException("The table has only one column of numbers, and a measurement needs two.");
        }
        Columns columns;
        try {
            columns = isSweep() ? sweep() : series();
        } catch (InvalidInputException question) {
            table.columns().forEach(Column::requireComputed);
            throw question;
        }
        Stream.of(columns.x.value(), columns.y.value()).forEach(Column::requireComputed);
        if (columns.x.value().equals(columns.y.value())) {
            throw new InvalidInputException(
                    "x and y are both " + columns.x.value().label() + "; choose two columns.");
        }
        return columns;
    }

    /** The columns that could be x. A table that has none is no measurement. */
    public List<Column> abscissae() {
        return givenX != null ? List.of(givenX) : isSweep() ? frequencies() : inputs();
    }

    private ColumnTrend trend(Column column) {
        return trends.computeIfAbsent(column.number(), missing -> new ColumnTrend(column));
    }

    private boolean varies(Column column) {
        return trend(column).varies() || column.isUncomputed();
    }

    private static List<Column> where(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    /** Those that pass a test or, if none does, all of them. */
    private static List<Column> preferring(List<Column> columns, Predicate<Column> test) {
        List<Column> passing = columns.size() < 2 ? columns : where(columns, test);
        return passing.isEmpty() ? columns : passing;
    }

    private List<Column> withRole(ColumnRole role) {
        return where(free, column -> column.role() == role);
    }

    private static Optional<Input> inputOf(Column column) {
        return switch (column.role()) {
            case RADIUS, DIAMETER -> Optional.of(Input.RADIUS);
            case DEPTH -> Optional.of(Input.DEPTH);
            case PRESSURE -> Optional.of(Input.PRESSURE);
            default -> Optional.empty();
        };
    }

    private List<Column> inputs() {
        List<Column> named = where(free, column -> inputOf(column).isPresent());
        if (given.against() == null) {
            return preferring(named, this::varies);
        }
        List<Column> asked = where(named, column -> inputOf(column).equals(Optional.ofNullable(given.against())));
        List<Column> unknown = withRole(ColumnRole.UNKNOWN);
        return !named.isEmpty()
                ? asked
                : table.columns().size() == 2 ? unknown.stream().limit(1).toList() : unknown;
    }

    private boolean isSweep() {
        if (given.sweep() || given.against() != null) {
            return given.sweep();
        } else if (givenX != null) {
            return inputOf(givenX).isEmpty();
        }
        List<Column> inputs = inputs();
        if (inputs.isEmpty() || givenY != null) {
            return inputs.isEmpty() || givenY == null || givenY.role() != ColumnRole.FREQUENCY;
        }
        // A radius that stays the same, or a hydrophone's pressure, stands beside frequencies that are swept.
        Column input = inputs.get(0);
        boolean swept = withRole(ColumnRole.FREQUENCY).stream()
                .anyMatch(column -> trend(column).isSwept());
        boolean amplitude = !withRole(ColumnRole.AMPLITUDE).isEmpty();
        boolean many = table.rows() > FEW_PITS;
        boolean onlyFrequencySwept =
                swept && table.rows() > TREND_ROWS && !trend(input).isSwept();
        return amplitude
                ? onlyFrequencySwept || many || !varies(input)
                : onlyFrequencySwept && (many || input.number() > 1);
    }

    private Columns series() {
        Column x = givenX != null ? givenX : only(inputs(), "radius, depth or pressure", Control.X_COLUMN);
        List<Column> others = where(free, column -> !column.equals(x) && column.role() != ColumnRole.ERROR);
        List<Column> frequencies = preferring(
                others.size() == 1 ? others : where(others, column -> column.role() == ColumnRole.FREQUENCY),
                column -> column.heading().namesItsRole());
        Column y = givenY != null ? givenY : only(frequencies, "frequency", Control.Y_COLUMN);
        return new Columns(
                new Decision<>(x, givenX == null && inputOf(x).isEmpty(), ""),
                new Decision<>(y, givenY == null && y.role() != ColumnRole.FREQUENCY, ""),
                Optional.ofNullable(given.against()).or(() -> inputOf(x)));
    }

    private Columns sweep() {
        List<Column> xs = abscissae();
        if (xs.isEmpty()) {
            throw withRole(ColumnRole.TIME).isEmpty() && !table.preamble().mentions(TIME_AXIS)
                    ? question(xs, "frequency", Control.X_COLUMN)
                    : new InvalidInputException(
                            "No column reads as a frequency; if this is a record against time, export its spectrum.");
        }
        Column y = givenY != null ? givenY : only(amplitudes(xs), "amplitude", Control.Y_COLUMN);
        Column x = frequencyOf(y, xs);
        refuseDoubtful(x, y);
        boolean unnamed = y.role() == ColumnRole.UNKNOWN && y.name().isEmpty();
        return new Columns(
                new Decision<>(x, givenX == null && x.role() != ColumnRole.FREQUENCY, ""),
                new Decision<>(y, givenY == null && unnamed, ""),
                Optional.empty());
    }

    /** Those named as a frequency or, where the names say nothing, those whose values could be one. */
    private List<Column> frequencies() {
        List<Column> columns = table.columns();
        List<Column> named = withRole(ColumnRole.FREQUENCY);
        // Δf names an error as well as an offset, so it is x only as the first column.
        if (named.isEmpty() && columns.get(0).unit().measures(Quantity.FREQUENCY)) {
            named = where(columns.subList(0, 1), CentreChoice::namesAnOffset);
        }
        if (!named.isEmpty()) {
            named = preferring(named, this::varies);
            named = preferring(named, column -> !CentreChoice.namesAnOffset(column));
            named = preferring(named, column -> column.heading().namesItsRole());
            named = preferring(named, column -> column.heading().says(EXACTLY_FREQUENCY));
            return preferring(named, column -> column.unit().measures(Quantity.FREQUENCY));
        }
        // Later columns often rise or fall steadily by chance. So of more than two columns, an unnamed x must be the
        // first, or the second if the first only counts the rows.
        List<Column> unnamed = where(free, this::couldBeUnnamedX);
        int place = unnamed.isEmpty() ? -1 : columns.indexOf(unnamed.get(0));
        boolean first = place == (trend(columns.get(0)).countsRows() ? 1 : 0) || columns.size() == 2;
        return where(
                unnamed, column -> first && (column.equals(unnamed.get(0)) || isSecondSet(unnamed.get(0), column)));
    }

    private boolean couldBeUnnamedX(Column column) {
        return column.role() == ColumnRole.UNKNOWN
                && !column.unit().isWritten()
                && (column.name().isEmpty() || column.heading().says(UNNAMED_X))
                && trend(column).isSwept()
                && (table.columns().size() == 2 || !trend(column).countsRows());
    }

    /** Whether a column is the x of another set of points, over some of the first one's range. */
    private boolean isSecondSet(Column first, Column other) {
        boolean last = other.equals(table.columns().get(table.columns().size() - 1));
        boolean overlaps = trend(other).min() <= trend(first).max()
                && trend(other).max() >= trend(first).min();
        return (other.number() - first.number()) % 2 == 0
                && !last
                && (overlaps || !other.name().isEmpty());
    }

    private List<Column> amplitudes(List<Column> xs) {
        Predicate<Column> isAmplitude = column -> column.role() == ColumnRole.AMPLITUDE;
        List<Column> possible = where(free, column -> !xs.contains(column) && canBeAmplitude(column));
        possible = preferring(preferring(possible, column -> !column.equals(reference)), this::varies);
        possible = preferring(possible, isAmplitude.or(column -> !trend(column).countsRows()));
        List<Column> named =
                where(possible, isAmplitude.and(column -> !column.name().isEmpty()));
        // A magnitude that the file has comes before one that is worked out from two parts.
        named = preferring(named, column -> !ComplexPairs.isMadeOfParts(column));
        boolean steady = named.size() == 1
                && trend(named.get(0)).hardlyVaries()
                && !named.get(0).unit().isDecibels();
        return named.isEmpty() || steady ? possible : named;
    }

    /** The column that may be the true x, where its values say so and the names do not. */
    private Optional<Column> rivalOf(Column x) {
        List<Column> columns = table.columns();
        List<Column> unnamed = where(columns, column -> column.name().isEmpty());
        // If x only numbers the rows and has no heading, every name stands one column too far left.
        boolean shifted = columns.size() > 2
                && x.equals(columns.get(0))
                && unnamed.equals(columns.subList(columns.size() - 1, columns.size()))
                && trend(x).isWhole()
                && trend(columns.get(1)).min() > trend(x).min();
        boolean unswept = table.rows() > TREND_ROWS && !CentreChoice.namesAnOffset(x) && !trend(x).isSwept();
        List<Column> rivals = shifted
                ? columns.subList(1, 2)
                : where(columns, column -> unswept && column.role() == ColumnRole.UNKNOWN);
        return rivals.stream()
                .filter(column -> trend(column).isSwept() && !trend(column).countsRows())
                .findFirst();
    }

    private static boolean canBeAmplitude(Column column) {
        return switch (column.role()) {
            case AMPLITUDE, UNKNOWN, PRESSURE, RADIUS, DIAMETER, DEPTH -> true;
            case FREQUENCY, PHASE, ERROR, REAL, IMAGINARY, NO_RESPONSE, TIME, INDEX -> false;
        };
    }

    /** Of several sets of points side by side, each amplitude goes with the frequency to its left. */
    private Column frequencyOf(Column y, List<Column> xs) {
        boolean sets = xs.size() > 1
                && xs.stream().noneMatch(x -> xs.stream().anyMatch(other -> other.number() == x.number() + 1));
        // A magnitude that was worked out stands where its real part does.
        int place = table.columns().stream()
                .filter(column -> ComplexPairs.isPartOf(column, y))
                .findFirst()
                .orElse(y)
                .number();
        // With no names, only a different length shows that a later column starts a set of its own.
        return xs.stream()
                .filter(x -> sets && x.number() < place)
                .max(Comparator.comparingInt(Column::number))
                .filter(x -> !x.name().isEmpty()
                        || x.equals(xs.get(0))
                        || x.numbers().length != xs.get(0).numbers().length)
                .orElseGet(() -> only(xs, "frequency", Control.X_COLUMN));
    }

    /** Asks where the names and the values disagree, or where the table could be of separate pits. */
    private void refuseDoubtful(Column x, Column y) {
        Optional<Column> rival = givenX == null ? rivalOf(x) : Optional.empty();
        if (rival.isPresent()) {
            throw question(List.of(x, rival.get()), "frequency", Control.X_COLUMN);
        }
        boolean couldBeSize = y.role() == ColumnRole.UNKNOWN
                && y.unit().measures(Quantity.LENGTH)
                && table.rows() <= FEW_PITS
                && y.number() < x.number();
        if (couldBeSize && givenY == null && !given.sweep()) {
            throw ReadingDoubt.AMPLITUDE_OR_SIZE.exception(y.label(), Control.KIND_OF_TABLE);
        }
    }

    private static Column only(List<Column> candidates, String what, Control control) {
        if (candidates.size() != 1) {
            throw question(candidates, what, control);
        }
        return candidates.get(0);
    }

    private static UserFacingException question(List<Column> candidates, String what, Control control) {
        return candidates.isEmpty()
                ? ReadingDoubt.NO_LIKELY_COLUMN.exception((what.startsWith("a") ? "an " : "a ") + what, control)
                : ReadingDoubt.SEVERAL_LIKELY_COLUMNS.exception(what, Column.list(candidates), control);
    }
}
