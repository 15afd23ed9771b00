package gaspocket.io.data.text;

import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.Heading;
import gaspocket.units.Quantity;
import gaspocket.units.SiPrefix;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the cells of one column, and brings them to one unit and one form. */
final class ColumnCells {
    /** A column with more different words after its numbers is no column of numbers. */
    private static final int MAX_UNITS = 64;

    /**
     * If no more than this many cells have a unit, they are taken for strays and do not give the bare numbers their
     * unit.
     */
    private static final int STRAY_CELLS = 2;

    private final char decimalMark;
    private final double[] values;
    private double @Nullable [] seconds;
    private String @Nullable [] units;
    private Cell.Form form = Cell.Form.REAL;
    private int plainCells;

    /** How many cells have each unit, in the order of their first use. */
    private final Map<String, Integer> unitCounts = new LinkedHashMap<>();

    ColumnCells(int rows, char decimalMark) {
        this.decimalMark = decimalMark;
        values = new double[rows];
        Arrays.fill(values, Double.NaN);
    }

    /** {@code unitBeside} is from a cell of its own, or empty. A unit in the number's cell comes first. */
    void set(int row, String text, String unitBeside) {
        Cell cell = Cell.read(text, decimalMark);
        if (cell != null && cell.unit().isEmpty() && !unitBeside.isEmpty()) {
            cell = new Cell(cell.form(), cell.value(), cell.second(), unitBeside);
        }
        if (cell == null
                || (cell.form() != Cell.Form.REAL && form != Cell.Form.REAL && cell.form() != form)
                || (unitCounts.size() == MAX_UNITS && !cell.unit().isEmpty() && !unitCounts.containsKey(cell.unit()))) {
            return;
        }
        values[row] = cell.value();
        if (cell.form() != Cell.Form.REAL) {
            form = cell.form();
            seconds = seconds == null ? new double[values.length] : seconds;
            seconds[row] = cell.second();
        }
        if (cell.unit().isEmpty()) {
            plainCells++;
        } else {
            units = units == null ? new String[values.length] : units;
            units[row] = cell.unit().intern();
            unitCounts.merge(cell.unit(), 1, Integer::sum);
        }
    }

    /** Empty if no cell held a number. */
    Optional<Column> column(int number, Heading named) {
        Heading heading = units == null ? named : convert(named, units);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        // NumPy writes the frequencies of a complex array as complex too.
        if (seconds == null
                || (form == Cell.Form.CARTESIAN && Arrays.stream(seconds).allMatch(part -> part == 0))) {
            return Optional.of(new Column(number, heading, values));
        }
        return Optional.of(
                switch (form) {
                    case CARTESIAN -> Column.ofParts(number, heading, values, seconds);
                    case POLAR -> new Column(number, heading, values, seconds, null, new BitSet());
                    case REAL, WITH_ERROR -> new Column(number, heading, values, null, seconds, new BitSet());
                });
    }

    /** Converts every cell to one unit, and returns the heading with that unit. A cell that cannot be converted is lost. */
    private Heading convert(Heading named, String[] written) {
        boolean prefixes = hasOnlyPrefixes(named.unit());
        String commonest = Collections.max(unitCounts.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        int count = unitCounts.getOrDefault(commonest, 0);
        // If the heading has no unit and the commonest one in the cells is a frequency's, the bare numbers are taken to
        // be in that unit too, or in Hz if that fits their neighbours better.
        Optional<ColumnUnit> hertz = ColumnUnit.parse(commonest)
                .filter(unit -> !named.unit().isWritten() && unit.measures(Quantity.FREQUENCY));
        boolean inSi = hertz.isPresent()
                && bareNumbersAreInSi(written, commonest, hertz.get().size());
        boolean usual = !prefixes
                && (count >= plainCells
                        || hertz.isPresent()
                        || (count > STRAY_CELLS
                                && !named.unit().isWritten()
                                && ColumnUnit.parse(commonest).isPresent()));
        Heading heading = !usual
                ? named
                : ColumnUnit.parse(inSi ? "Hz" : commonest)
                        .map(unit -> unit.factorTo(named.unit()) > 0 ? named : named.withUnit(unit))
                        .orElseGet(() -> Heading.of(named.name(), commonest));
        Map<String, Double> factors = new HashMap<>();
        for (String unit : unitCounts.keySet()) {
            double factor = prefixes
                    ? SiPrefix.size(unit).orElseThrow().doubleValue()
                    : ColumnUnit.parse(unit)
                            .map(from -> from.factorTo(heading.unit()))
                            .orElse(usual && unit.equals(commonest) ? 1 : Double.NaN);
            factors.put(unit, factor);
        }
        for (int row = 0; row < values.length; row++) {
            double factor = written[row] == null ? 1 : factors.getOrDefault(written[row], Double.NaN);
            values[row] *= factor;
            if (seconds != null && form != Cell.Form.POLAR) {
                seconds[row] *= factor;
            }
        }
        return heading;
    }

    /**
     * Whether the bare numbers are in SI rather than in {@code unit}. The first bare number next to a cell with that
     * unit decides, by which reading brings the two closer: 950 next to 1 kHz is in Hz.
     */
    private boolean bareNumbersAreInSi(String[] written, String unit, double size) {
        for (int row = 1; row < values.length; row++) {
            int with = written[row] == null ? row - 1 : row;
            int bare = written[row] == null ? row : row - 1;
            double distance = Math.log(values[bare] / values[with]);
            if (written[bare] == null && unit.equals(written[with]) && Double.isFinite(distance)) {
                return Math.abs(distance - Math.log(size)) < Math.abs(distance);
            }
        }
        return false;
    }

    /** Whether the cells are such as 25k and 100m. An m is metres, though, in a column of lengths or after every number. */
    private boolean hasOnlyPrefixes(ColumnUnit named) {
        boolean metres = unitCounts.keySet().equals(Set.of("m"))
                && (named.measures(Quantity.LENGTH) || (plainCells == 0 && !named.isWritten()));
        return !metres && unitCounts.keySet().stream().allMatch(ColumnCells::isPrefix);
    }

    /** Alone after a number, h and d are hours and days. */
    private static boolean isPrefix(String unit) {
        return SiPrefix.size(unit).isPresent() && !unit.equals("h") && !unit.equals("d");
    }
}
