package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.Heading;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * An axis of a dataset 58: the code for what it measures, its label and its unit. Its line has the format I10, 3I5, 2(1X, 20A1).
 */
record UniversalFileAxis(int code, String label, String unit) {
    private static final int LABEL_FIELD = 25;
    private static final int UNIT_FIELD = 46;

    /** What an axis can measure, with the words of a label and the codes that name it. */
    private record Measure(String noun, Quantity kind, String words, List<Integer> codes) {}

    private static final List<Measure> MEASURES = List.of(
            new Measure("Displacement", Quantity.LENGTH, "displ(?!ay)\\w*|disp|deflection", List.of(8)),
            new Measure("Velocity", Quantity.SPEED, "veloc\\w*|vel", List.of(11)),
            new Measure("Acceleration", Quantity.ACCELERATION, "accel\\w*|acc", List.of(12)),
            new Measure("Sound pressure", Quantity.PRESSURE, "pressure|sound|spl", List.of(15, 21)),
            new Measure("Force", Quantity.NUMBER, "force", List.of(9, 13)),
            new Measure("Time", Quantity.TIME, "time", List.of(17)),
            new Measure("Frequency", Quantity.FREQUENCY, "freq|frequency", List.of(18)),
            new Measure("Rotation", Quantity.NUMBER, "rpm", List.of(19)),
            new Measure("Order", Quantity.NUMBER, "order", List.of(20)));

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
        Optional<Measure> coded =
                MEASURES.stream().filter(each -> each.codes.contains(code)).findFirst();
        Heading labelled = Heading.of(label.isEmpty() ? otherwise : label, unit);
        if (coded.isEmpty()) {
            return labelled;
        }
        Measure byCode = coded.get();
        List<Measure> byLabel = MEASURES.stream()
                .filter(each -> !label.isEmpty() && labelled.says(ColumnRole.words(each.words)))
                .toList();
        Quantity kind = labelled.unit().kind();
        Measure taken = byLabel.stream()
                .filter(each -> kind != Quantity.NUMBER && each.kind == kind)
                .findFirst()
                .orElse(byCode);
        String usual = taken.kind == Quantity.FREQUENCY ? "Hz" : "";
        Heading heading = Heading.of(
                taken.noun,
                !unit.isEmpty()
                        ? unit
                        : kind != Quantity.NUMBER ? labelled.unit().symbol() : usual);
        return byLabel.isEmpty() || byLabel.contains(byCode)
                ? heading
                : heading.withDoubt("The record's code says " + byCode.noun.toLowerCase(Locale.ROOT)
                        + " and its label says " + ErrorPhrases.quote(label) + "; the "
                        + (taken.equals(byCode) ? "code" : "label, which the unit bears out,") + " was taken");
    }
}
