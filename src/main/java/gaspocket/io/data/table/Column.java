package gaspocket.io.data.table;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One column of numbers. A cell that holds none is NaN. Complex cells are kept as a magnitude and a phase.
 *
 * @param number its place in the file, from 1
 * @param phases in degrees
 * @param errors in the values' unit
 * @param leftOut the rows whose cells are no points, though they may hold a number
 */
@SuppressWarnings("ArrayRecordComponent") // never modified, and the same only if they are one array
public record Column(
        int number,
        Heading heading,
        double[] values,
        double @Nullable [] phases,
        double @Nullable [] errors,
        BitSet leftOut) {
    /** Instruments write 9.9e37, or the largest number of their type, for a reading that is out of range. */
    private static final double OVERFLOW = 1e30;

    /** Stands for a workbook's formula whose value was not saved. Like an overflow, it keeps its place in the table and is no reading. */
    public static final double UNCOMPUTED = 1.2345678e299;

    public Column(int number, Heading heading, double[] values) {
        this(number, heading, values, null, null, new BitSet());
    }

    /** The magnitude and phase of complex values. */
    public static Column ofParts(int number, Heading heading, double[] real, double[] imaginary) {
        double[] magnitudes = new double[real.length];
        double[] phases = new double[real.length];
        Arrays.setAll(magnitudes, row -> Math.hypot(real[row], imaginary[row]));
        Arrays.setAll(phases, row -> Math.toDegrees(Math.atan2(imaginary[row], real[row])));
        return new Column(number, heading, magnitudes, phases, null, new BitSet());
    }

    Column withHeading(Heading other) {
        return new Column(number, other, values, phases, errors, leftOut);
    }

    public Column leavingOut(IntPredicate rows) {
        BitSet others = new BitSet();
        IntStream.range(0, values.length).filter(rows).forEach(others::set);
        return new Column(number, heading, values, phases, errors, others);
    }

    public boolean isLeftOut(int row) {
        return leftOut.get(row);
    }

    private DoubleStream kept() {
        return IntStream.range(0, values.length).filter(row -> !isLeftOut(row)).mapToDouble(this::get);
    }

    public static boolean isOverflow(double value) {
        return Math.abs(value) >= OVERFLOW;
    }

    public String name() {
        return heading.name();
    }

    public ColumnUnit unit() {
        return heading.unit();
    }

    /** Complex values are an amplitude, unless they are known to be no response. */
    public ColumnRole role() {
        return isComplex() && heading.role() != ColumnRole.NO_RESPONSE ? ColumnRole.AMPLITUDE : heading.role();
    }

    public int rows() {
        return values.length;
    }

    public double get(int row) {
        return values[row];
    }

    public boolean isComplex() {
        return phases != null;
    }

    /** In degrees; NaN unless the column is complex. */
    public double phase(int row) {
        return phases == null ? Double.NaN : phases[row];
    }

    /** Whether its cells are written as value ± error. */
    public boolean hasErrors() {
        return errors != null;
    }

    public double error(int row) {
        return errors == null ? 0 : errors[row];
    }

    /** Its values, without the cells that hold none, overflowed or are left out. */
    public double[] numbers() {
        return kept().filter(value -> Math.abs(value) < OVERFLOW).toArray();
    }

    /** Whether more than a stray few of its cells are formulas with no value, as a script saves them. */
    public boolean isUncomputed() {
        return kept().filter(value -> value == UNCOMPUTED).count() > Math.min(2, rows() / 2);
    }

    public void requireComputed() {
        if (isUncomputed()) {
            String which = name().isEmpty() ? "Column " + number : label();
            throw new InvalidInputException(
                    which
                            + " has formulas whose values were not saved; open the workbook in a spreadsheet program, recalculate, and save it once.");
        }
    }

    /** For a sentence. */
    public String label() {
        return name().isEmpty() ? "column " + number : ErrorPhrases.quote(name());
    }

    /** The first few of some columns with their numbers, as alternatives. */
    public static String list(List<Column> columns) {
        return ErrorPhrases.either(columns.stream()
                .limit(8)
                .map(column -> column.label() + (column.name().isEmpty() ? "" : " (" + column.number + ")"))
                .toList());
    }
}
