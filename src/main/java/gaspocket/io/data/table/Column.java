package gaspocket.io.data.table;

import gaspocket.errors.ErrorPhrases;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of numbers. A cell that holds none is NaN. Complex cells are kept as a magnitude and a phase. */
public final class Column {
    /** Instruments write 9.9e37, or the largest number of their type, for a reading that is out of range. */
    private static final double OVERFLOW = 1e30;

    /** Stands for a workbook's formula whose value was not saved. Like an overflow, it keeps its place in the table and is no reading. */
    public static final double UNCOMPUTED = 1.2345678e299;

    private final int number;
    private final Heading heading;
    private final double[] values;
    private final double @Nullable [] phases;
    private final double @Nullable [] errors;

    /** The rows whose cells are no points, though they may hold a number. */
    private final BitSet leftOut;

    /** {@code number} is its place in the file, from 1. Phases are in degrees, and errors are in the values' unit. */
    public Column(
            int number, Heading heading, double[] values, double @Nullable [] phases, double @Nullable [] errors) {
        this(number, heading, values, phases, errors, new BitSet());
    }

    private Column(
            int number,
            Heading heading,
            double[] values,
            double @Nullable [] phases,
            double @Nullable [] errors,
            BitSet leftOut) {
        this.number = number;
        this.heading = heading;
        this.values = values;
        this.phases = phases;
        this.errors = errors;
        this.leftOut = leftOut;
    }

    public Column(int number, Heading heading, double[] values) {
        this(number, heading, values, null, null);
    }

    /** The magnitude and phase of complex values. */
    public static Column ofParts(int number, Heading heading, double[] real, double[] imaginary) {
        double[] magnitudes = new double[real.length];
        double[] phases = new double[real.length];
        Arrays.setAll(magnitudes, row -> Math.hypot(real[row], imaginary[row]));
        Arrays.setAll(phases, row -> Math.toDegrees(Math.atan2(imaginary[row], real[row])));
        return new Column(number, heading, magnitudes, phases, null);
    }

    Column withImaginaryPart(Column imaginary, int newNumber, Heading newHeading) {
        return ofParts(newNumber, newHeading, values, imaginary.values).leavingOut(this::isLeftOut);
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

    public int number() {
        return number;
    }

    public Heading heading() {
        return heading;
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

    /** How many of its cells are formulas with no value. */
    public long uncomputed() {
        return kept().filter(value -> value == UNCOMPUTED).count();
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
