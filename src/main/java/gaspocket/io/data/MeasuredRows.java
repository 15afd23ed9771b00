package gaspocket.io.data;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * A table read by one choice of columns.
 *
 * @param rows by rising x, in SI and linear
 * @param notes sentences that say what was chosen, assumed and skipped
 */
public record MeasuredRows(ColumnChoice choice, List<Row> rows, List<String> notes) {
    /** The phase is in degrees, and NaN if there is none. The error is of y, and 0 if there is none. */
    public record Row(double x, double y, double phase, double error) {}

    public static MeasuredRows of(DataTable table, ColumnChoice choice) {
        DataTable.Column x = choice.x();
        DataTable.Column y = choice.y();
        if (x.number() == y.number()) {
            throw new InvalidInputException("x and y are both " + x.label() + "; choose two columns.");
        }
        boolean sweep = choice.against().isEmpty();
        double xSize = ColumnUnits.sizeOf(choice.xUnit(), choice.against())
                .orElseThrow(() -> new InvalidInputException(ErrorPhrases.quote(choice.xUnit()) + " is not a unit of "
                        + choice.against().map(PocketInput::noun).orElse("frequency") + "."));
        double ySize = sweep ? 1 : ColumnUnits.frequencyUnit(choice.yUnit()).orElse(1.0);
        Optional<DataTable.Column> phase =
                companion(table, y, ColumnChoice::isPhase).filter(column -> sweep);
        double phaseSize =
                phase.filter(column -> column.unit().toLowerCase(Locale.ROOT).startsWith("rad"))
                                .isPresent()
                        ? Math.toDegrees(1)
                        : 1;
        Optional<DataTable.Column> error = companion(
                        table,
                        y,
                        column -> ColumnChoice.isError(column)
                                && ColumnUnits.sizeOf(column.unit(), choice.against())
                                        .isEmpty())
                .filter(column -> !sweep);
        double errorSize = error.flatMap(column -> ColumnUnits.frequencyUnit(column.unit()))
                .orElse(ySize);
        boolean relative = error.filter(column -> column.unit().equals("%")).isPresent();
        Map<String, Integer> skipped = new TreeMap<>(table.skipped());
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < table.rows(); i++) {
            double value = ySize * choice.scale().toLinear(y.get(i));
            String fault = Double.isNaN(x.get(i)) || Double.isNaN(y.get(i))
                    ? "a cell that is empty or not a number"
                    : !(x.get(i) > 0)
                            ? "a " + choice.against().map(PocketInput::noun).orElse("frequency") + " of zero or less"
                            : !Double.isFinite(value) || !Double.isFinite(xSize * x.get(i))
                                    ? "a value that its scale does not allow"
                                    : "";
            if (fault.isEmpty()) {
                double spread =
                        error.isEmpty() ? 0 : Math.abs(error.get().get(i) * (relative ? value / 100 : errorSize));
                rows.add(new Row(
                        xSize * x.get(i),
                        value,
                        phase.isEmpty() ? Double.NaN : phaseSize * phase.get().get(i),
                        spread < 1e300 ? spread : 0));
            } else {
                skipped.merge(fault, 1, Integer::sum);
            }
        }
        if (rows.isEmpty()) {
            throw new InvalidInputException(
                    "No row has a number above zero in " + x.label() + " and a number in " + y.label() + ".");
        }
        rows.sort(Comparator.comparingDouble(Row::x));
        List<String> notes = new ArrayList<>();
        notes.add("Read " + rows.size() + (rows.size() == 1 ? " point (" : " points (") + table.format() + "): "
                + choice.against().map(PocketInput::noun).orElse("frequency") + " from " + x.label() + " in "
                + choice.xUnit()
                + (sweep
                        ? ", amplitude from " + y.label() + " as "
                                + (choice.scale() == ColumnChoice.Scale.DB ? "dB" : EnumNames.of(choice.scale()))
                        : ", frequency from " + y.label() + " in " + choice.yUnit())
                + phase.map(column -> ", phase from " + column.label()).orElse("")
                + error.map(column -> ", errors from " + column.label()).orElse("") + ".");
        if (ColumnUnits.sizeOf(x.unit(), choice.against()).isEmpty()
                && choice.xUnit().equals(ColumnUnits.usualUnit(x, choice.against()))) {
            notes.add("The file gives no unit for " + x.label() + ", so " + choice.xUnit() + " was assumed.");
        }
        if (!sweep
                && ColumnUnits.frequencyUnit(y.unit()).isEmpty()
                && choice.yUnit().equals("Hz")) {
            notes.add("The file gives no unit for " + y.label() + ", so Hz was assumed.");
        }
        skipped.forEach((reason, count) ->
                notes.add("Skipped " + count + (count == 1 ? " row" : " rows") + " with " + reason + "."));
        long unusable = rows.stream().filter(row -> row.y <= 0).count();
        if (unusable > 0) {
            notes.add(unusable + " of the values are zero or less, and cannot be drawn or fitted; are they in dB?");
        }
        if (table.moreTables() > 0) {
            notes.add(
                    "The file has " + (table.moreTables() == 1 ? "a second table" : table.moreTables() + " more tables")
                            + "; only the first was read.");
        }
        return new MeasuredRows(choice, rows, List.copyOf(notes));
    }

    /** The column of some kind that goes with y: the next one, or else the one of the same channel number. */
    private static Optional<DataTable.Column> companion(
            DataTable table, DataTable.Column y, Predicate<DataTable.Column> kind) {
        List<DataTable.Column> found = table.columns().stream()
                .filter(kind)
                .filter(column -> column.number() != y.number())
                .toList();
        String channel = y.name().replaceAll("\\D", "");
        return found.stream()
                .filter(column -> column.number() == y.number() + 1)
                .findFirst()
                .or(() -> found.stream()
                        .filter(column -> column.name().replaceAll("\\D", "").equals(channel))
                        .findFirst());
    }

    public Measurement measurement(String name, Measurement.Signal signal) {
        Measurement measurement = new Measurement(
                name,
                choice.against(),
                signal,
                rows.stream()
                        .map(row -> new Measurement.Point(row.x, row.y, row.error))
                        .toList());
        if (measurement.points().isEmpty()) {
            throw new InvalidInputException(
                    "No value in " + choice.y().label() + " is above zero; if they are in dB, say so.");
        }
        return measurement;
    }
}
