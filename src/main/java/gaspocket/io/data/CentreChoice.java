package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.OutOfRangeException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.Preamble;
import gaspocket.units.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the frequency that a sweep's x is an offset from: from the user, or else the preamble. */
public final class CentreChoice {
    private static final Pattern OFFSET = ColumnRole.words(
            "offsets?|detun\\w*|rel|relative|shift|deviation|delta\\w?|df|(?-i:Δ)\\w*|versatz|verstimmung");
    private static final Pattern DIFFERENCE =
            Pattern.compile("(?i).*\\bf(req\\w*)? ?[-−–] ?(f_?[c0₀]|[\\d.,]+ ?[kmg]?hz).*");

    /**
     * Negative values of x suggest offsets only if at least this many rows have them, and at least a tenth of all rows.
     * Fewer are taken for bad rows.
     */
    private static final int LEAST_NEGATIVE = 5;

    private CentreChoice() {}

    /** A centre as the user typed it. A bare number is in {@code bareUnit}. */
    public static double parse(String name, String text, String bareUnit) {
        double hertz = Quantity.FREQUENCY.parse(name, text, bareUnit);
        if (hertz < 0) {
            throw new OutOfRangeException(name + " must be zero or more, not " + format(hertz) + ".");
        }
        return hertz;
    }

    /** Whether a column of frequency could be offsets, by its name or its signs. */
    public static boolean mayBeOffsets(Column x) {
        return namesAnOffset(x) || new ColumnTrend(x).min() < 0;
    }

    static boolean namesAnOffset(Column column) {
        return column.heading().says(OFFSET)
                || DIFFERENCE.matcher(column.name()).matches();
    }

    /** The centre frequency in Hz, or 0 if x is the frequency itself. {@code unit} is the size of x's unit in Hz. */
    static Decision<Double> of(Column x, double unit, Column y, Preamble preamble, @Nullable Double given) {
        if (given != null) {
            return Decision.known(given, given == 0 ? "" : added(x, given) + ", as chosen.");
        }
        double lowest = unit * new ColumnTrend(x).min();
        List<Double> all = preamble.centres();
        List<Double> possible = all.stream().filter(hertz -> hertz + lowest > 0).toList();
        List<Double> stated = possible.isEmpty() ? all : possible;
        boolean named = namesAnOffset(x);
        boolean belowZero = lowest < 0 && !x.heading().says(Interpretation.LOGARITHM);
        if (!named && (!belowZero || (stated.isEmpty() ? !isLopsided(x, y) : stated.equals(List.of(0.0))))) {
            return Decision.known(0.0);
        } else if (stated.isEmpty()) {
            throw ReadingDoubt.NO_CENTRE.exception(x.label(), Control.CENTRE);
        } else if (stated.size() > 1) {
            List<String> first =
                    stated.stream().limit(5).map(CentreChoice::format).toList();
            throw ReadingDoubt.SEVERAL_LIKELY_CENTRES.exception(x.label(), ErrorPhrases.either(first), Control.CENTRE);
        }
        return new Decision<>(
                stated.get(0), !named, added(x, stated.get(0)) + ", which is from the lines above the table.");
    }

    /** Whether many rows lie below zero, and do not mirror those above it as a two-sided spectrum's do. */
    private static boolean isLopsided(Column x, Column y) {
        Map<Float, Double> above = new HashMap<>();
        IntStream.range(0, x.rows())
                .filter(row -> x.get(row) > 0)
                .forEach(row -> above.put((float) x.get(row), y.get(row)));
        int[] below = IntStream.range(0, x.rows()).filter(row -> x.get(row) < 0).toArray();
        long mirrored = IntStream.of(below)
                .filter(row -> Math.abs(above.getOrDefault((float) -x.get(row), Double.NaN) / y.get(row) - 1) < 0.01)
                .count();
        return below.length >= Math.max(LEAST_NEGATIVE, x.rows() / 10) && 2 * mirrored < below.length;
    }

    private static String added(Column x, double centre) {
        return "The values of " + x.label() + " are offsets from a centre of " + format(centre);
    }

    public static String format(double hertz) {
        return Quantity.FREQUENCY.format(hertz, 9);
    }
}
