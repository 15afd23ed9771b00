package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.UserFacingException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.Preamble;
import gaspocket.rules.Input;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the unit of a column of frequency, length or pressure: from the user, its heading or the preamble, in that order. */
public final class UnitChoice {
    private static final Pattern ANGULAR = ColumnRole.words("omega\\d?|(?-i:ω|w)\\d?|angular|circular|kreisfrequenz");
    private static final Pattern GAUGE = ColumnRole.words("gauge|gage|overpressure|relative");

    /** Text that stands where a unit would is taken for a remark if it is words, and otherwise for an unknown unit. */
    private static final Pattern REMARK = Pattern.compile("(?i)(?!.*hz)(\\p{L}{5,}.*|log|ln|\\p{L}+ .*|\\d{1,2})");

    /** Few pits ring below this many Hz, so a sweep that ends below it may well be in a larger unit. */
    private static final double LOWEST_HERTZ = 2000;

    private final Column column;
    private final String noun;
    private final Quantity kind;
    private final Control control;

    /** {@code input} is empty for a frequency, and {@code control} is the one that gives the unit. */
    UnitChoice(Column column, Optional<Input> input, Control control) {
        this.column = column;
        noun = input.map(Input::noun).orElse("frequency");
        this.control = control;
        kind = input.isEmpty()
                ? Quantity.FREQUENCY
                : input.get() == Input.PRESSURE ? Quantity.PRESSURE : Quantity.LENGTH;
    }

    /** The units that a menu offers. */
    public static List<String> commonUnits(Optional<Input> input) {
        return input.isEmpty()
                ? List.of("Hz", "kHz", "MHz", "GHz", "rad/s")
                : input.get() == Input.PRESSURE
                        ? List.of("Pa", "kPa", "MPa", "mbar", "bar", "atm")
                        : List.of("nm", "µm", "mm", "m");
    }

    private static ColumnUnit unit(String symbol) {
        return ColumnUnit.parse(symbol).orElseThrow();
    }

    Decision<ColumnUnit> decide(@Nullable String given, Preamble preamble) {
        if (given != null) {
            return Decision.known(ColumnUnit.parse(given)
                    .filter(unit -> unit.measures(kind))
                    .orElseThrow(() ->
                            new InvalidInputException(ErrorPhrases.quote(given) + " is not a unit of " + noun + ".")));
        } else if (kind == Quantity.PRESSURE && column.heading().says(GAUGE)) {
            throw new InvalidInputException(
                    column.label() + " is a gauge pressure; add the ambient pressure to it, and name it 'Pressure'.");
        }
        ColumnUnit own = column.unit();
        boolean angular = kind == Quantity.FREQUENCY && column.heading().says(ANGULAR);
        String unread = own.isWritten() && !own.measures(kind)
                ? own.symbol()
                : column.heading().unreadUnit();
        if (own.measures(kind) && unread.isEmpty()) {
            return Decision.known(angular && own.symbol().equals("1/s") ? unit("rad/s") : own);
        } else if (own.measures(kind)) {
            throw ReadingDoubt.UNKNOWN_FACTOR.exception(column.label(), ErrorPhrases.quote(unread), control);
        } else if (!unread.isEmpty()
                && (own.isWritten() || !REMARK.matcher(unread).matches())) {
            throw ReadingDoubt.UNKNOWN_UNIT.exception(column.label(), ErrorPhrases.quote(unread), noun, control);
        }
        List<ColumnUnit> stated = preamble.statedUnits().stream()
                .filter(unit -> unit.measures(kind))
                .toList();
        if (angular && stated.stream().noneMatch(unit -> unit.symbol().contains("rad"))) {
            return Decision.assumed(
                    unit("rad/s"), column.label() + " names an angular frequency, so rad/s was assumed.");
        }
        return fromPreamble(stated.isEmpty() ? matchingAnEnd(preamble) : stated).orElseGet(() -> assumed(preamble));
    }

    private Optional<Decision<ColumnUnit>> fromPreamble(List<ColumnUnit> units) {
        if (units.stream().map(ColumnUnit::size).distinct().count() > 1) {
            throw ask(units.stream().map(ColumnUnit::symbol));
        }
        return units.stream().findFirst().map(unit -> Decision.known(unit, noteOnPreamble(column, unit)));
    }

    static String noteOnPreamble(Column column, ColumnUnit unit) {
        return "The unit of " + column.label() + ", " + unit.symbol() + ", is from the lines above the table.";
    }

    /** The units in which the column both starts and stops at frequencies that the preamble gives. */
    private List<ColumnUnit> matchingAnEnd(Preamble preamble) {
        if (kind != Quantity.FREQUENCY) {
            return List.of();
        }
        ColumnTrend values = new ColumnTrend(column);
        List<Double> settings = preamble.frequencies();
        return Stream.of("Hz", "kHz", "MHz", "GHz")
                .map(UnitChoice::unit)
                .filter(unit -> Stream.of(values.min(), values.max())
                        .filter(end -> end > 0)
                        .allMatch(end ->
                                settings.stream().anyMatch(hertz -> Math.abs(end * unit.size() / hertz - 1) < 0.01)))
                .filter(unit -> values.max() > 0)
                .toList();
    }

    private UserFacingException ask(Stream<String> symbols) {
        return ReadingDoubt.SEVERAL_LIKELY_UNITS.exception(
                column.label(), ErrorPhrases.either(symbols.distinct().limit(5).toList()), control);
    }

    /** SI, or the window's unit where SI would be absurd. */
    private Decision<ColumnUnit> assumed(Preamble preamble) {
        double largest = new ColumnTrend(column).max();
        List<String> mentioned = preamble.mentionedUnits(kind);
        if (kind == Quantity.FREQUENCY
                && mentioned.stream()
                        .anyMatch(unit -> unit.contains("rad") || (largest < LOWEST_HERTZ && !unit.equals("Hz")))) {
            throw ask(Stream.concat(Stream.of("Hz"), mentioned.stream()));
        }
        String symbol = kind == Quantity.FREQUENCY
                ? "Hz"
                : kind == Quantity.PRESSURE ? (largest < 2000 ? "kPa" : "Pa") : largest > 0.05 ? "µm" : "m";
        return Decision.assumed(
                unit(symbol), "No unit was recognised for " + column.label() + ", so " + symbol + " was assumed.");
    }
}
