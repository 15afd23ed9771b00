package gaspocket.io.data;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.OutOfRangeException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.Preamble;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the frequency that a sweep's x is an offset from: from the user, or else the preamble. */
public final class CentreChoice {
    private static final Pattern OFFSET = ColumnRole.words(
            "offsets?|detun\\w*|rel|relative|shift|deviation|delta\\w?|df|(?-i:Δ)\\w*|versatz|verstimmung");
    private static final Pattern DIFFERENCE = Pattern.compile("(?i).*\\bf ?[-−–] ?f_?[c0₀].*");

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

    /** In Hz; 0 where x is the frequency itself. */
    static Decision<Double> of(Column x, Preamble preamble, @Nullable Double given) {
        if (given != null) {
            return Decision.known(given, given == 0 ? "" : added(x, given) + ", as chosen.");
        }
        List<Double> stated = preamble.centres();
        boolean named = namesAnOffset(x);
        // A spectrum with both signs of frequency has no centre but 0.
        if (!named && (stated.stream().allMatch(hertz -> hertz == 0) || new ColumnTrend(x).min() >= 0)) {
            return Decision.known(0.0);
        } else if (stated.size() != 1) {
            throw new InvalidInputException(x.label() + " reads as offsets from a centre frequency, which "
                    + (stated.isEmpty()
                            ? "was not found in the file's preamble"
                            : "could be "
                                    + ErrorPhrases.either(stated.stream()
                                            .limit(5)
                                            .map(CentreChoice::format)
                                            .toList()))
                    + "; give the centre with --centre.");
        }
        return new Decision<>(
                stated.get(0), !named, added(x, stated.get(0)) + ", which is from the lines above the table.");
    }

    private static String added(Column x, double centre) {
        return "The values of " + x.label() + " are offsets from a centre of " + format(centre);
    }

    public static String format(double hertz) {
        return Quantity.FREQUENCY.format(hertz, 9);
    }
}
