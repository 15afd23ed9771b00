package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.Heading;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An axis of a dataset 58: the code for what it measures, its label and its unit. Its line has the format I10, 3I5, 2(1X, 20A1).
 */
record UniversalFileAxis(int code, String label, String unit) {
    private static final int LABEL_FIELD = 25;
    private static final int UNIT_FIELD = 46;

    /** What an axis can measure. */
    private enum Measure {
        DISPLACEMENT("Displacement", Quantity.LENGTH, "displ(?!ay)\\w*|disp|deflection", 8),
        VELOCITY("Velocity", Quantity.SPEED, "veloc\\w*|vel", 11),
        ACCELERATION("Acceleration", Quantity.ACCELERATION, "accel\\w*|acc", 12),
        PRESSURE("Sound pressure", Quantity.PRESSURE, "pressure|sound|spl", 15, 21),
        FORCE("Force", Quantity.NUMBER, "force", 9, 13),
        TIME("Time", Quantity.TIME, "time", 17),
        FREQUENCY("Frequency", Quantity.FREQUENCY, "freq|frequency", 18),
        ROTATION("Rotation", Quantity.NUMBER, "rpm", 19),
        ORDER("Order", Quantity.NUMBER, "order", 20);

        final String noun;
        final Quantity kind;
        final String words;

        @SuppressWarnings("ImmutableEnumChecker") // the list is immutable
        final List<Integer> codes;

        Measure(String noun, Quantity kind, String words, Integer... codes) {
            this.noun = noun;
            this.kind = kind;
            this.words = words;
            this.codes = List.of(codes);
        }
    }

    static UniversalFileAxis of(String line) {
        return new UniversalFileAxis(
                leadingCode(line, 10), field(line, LABEL_FIELD, UNIT_FIELD), field(line, UNIT_FIELD, 80));
    }

    /** The whole number in a line's first field; 0, which is "unknown", if there is none. */
    static int leadingCode(String line, int width) {
        String first = field(line, 0, width).split("\\s", 2)[0];
        return first.matches("\\d{1,4}") ? Integer.parseInt(first) : 0;
    }

    private static String field(String line, int from, int to) {
        String text = line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
        return text.equals("NONE") ? "" : text;
    }

    /** A frequency is in Hz unless the axis says otherwise. Where the label contradicts the code, the unit decides, or else the code. */
    Heading heading(String otherwise) {
        Optional<Measure> coded = Arrays.stream(Measure.values())
                .filter(each -> each.codes.contains(code))
                .findFirst();
        Heading labelled = Heading.of(label.isEmpty() ? otherwise : label, unit);
        if (coded.isEmpty()) {
            return labelled;
        }
        Measure byCode = coded.get();
        List<Measure> byLabel = Arrays.stream(Measure.values())
                .filter(each -> !label.isEmpty() && labelled.says(ColumnRole.words(each.words)))
                .toList();
        Quantity kind = labelled.unit().kind();
        Measure taken = byLabel.stream()
                .filter(each -> kind != Quantity.NUMBER && each.kind == kind)
                .findFirst()
                .orElse(byCode);
        Heading heading = Heading.of(
                taken.noun,
                !unit.isEmpty()
                        ? unit
                        : kind != Quantity.NUMBER ? labelled.unit().symbol() : taken == Measure.FREQUENCY ? "Hz" : "");
        return byLabel.isEmpty() || byLabel.contains(byCode)
                ? heading
                : heading.withDoubt("The record's code says " + byCode.noun.toLowerCase(Locale.ROOT)
                        + " and its label says " + ErrorPhrases.quote(label) + "; the "
                        + (taken == byCode ? "code" : "label, which the unit bears out,") + " was taken");
    }
}
