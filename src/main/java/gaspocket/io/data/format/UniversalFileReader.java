package gaspocket.io.data.format;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads each dataset 58, a function at a node, of a Universal File in ASCII. Other datasets are passed over. */
public final class UniversalFileReader {
    private static final Pattern START =
            Pattern.compile("\\s{0,200}-1[ \\t]{0,80}\\R[ \\t]{0,80}\\d{1,4}(b.*|[ \\t]*)\\R");

    /** Five lines of text, the function, its data's form, and four axes. */
    private static final int HEADER_LINES = 11;

    /** An axis has its code and three exponents, and then from these places its label and its unit. */
    private static final int LABEL_FIELD = 25;

    private static final int UNIT_FIELD = 46;
    private static final int FREQUENCY = 18;

    /** By the format's codes for what an axis measures. */
    private static final Map<Integer, String> QUANTITIES = Map.of(
            8,
            "Displacement",
            11,
            "Velocity",
            12,
            "Acceleration",
            15,
            "Sound pressure",
            17,
            "Time",
            FREQUENCY,
            "Frequency",
            19,
            "Rotation",
            20,
            "Order",
            21,
            "Sound pressure");

    private static final int TIME_RESPONSE = 1;

    /** Auto spectrum, cross spectrum, power spectral density and energy spectral density. */
    private static final Set<Integer> SQUARED = Set.of(2, 3, 9, 10);

    /** Ordinary, multiple and partial coherence. */
    private static final Set<Integer> COHERENCE = Set.of(6, 25, 26);

    private final Iterator<String> lines;
    private int lineNumber;

    private UniversalFileReader(String text) {
        lines = text.lines().iterator();
    }

    public static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    public static List<DataTable> read(String text) {
        UniversalFileReader reader = new UniversalFileReader(text);
        List<DataTable> records = new ArrayList<>();
        while (reader.skipPastDelimiter() && reader.lines.hasNext()) {
            String dataset = reader.next().strip();
            if (dataset.startsWith("58b")) {
                throw new InvalidInputException(UnreadFormats.BINARY_UNIVERSAL_FILE);
            } else if (!dataset.equals("58")) {
                reader.skipPastDelimiter();
            } else if (records.size() == DataTable.MAX_TABLES) {
                throw new InvalidInputException(
                        "The file holds more than 10000 records; export fewer points of the scan.");
            } else {
                records.add(reader.record());
            }
        }
        if (records.isEmpty()) {
            throw new InvalidInputException(
                    "That Universal File has no dataset 58; export the spectra too, and not only the geometry or the modes.");
        }
        return records;
    }

    private String next() {
        if (!lines.hasNext()) {
            throw new InvalidInputException("The Universal File is cut short at line " + lineNumber + ".");
        }
        lineNumber++;
        return lines.next();
    }

    private boolean skipPastDelimiter() {
        while (lines.hasNext()) {
            if (next().strip().equals("-1")) {
                return true;
            }
        }
        return false;
    }

    private DataTable record() {
        List<String> header = new ArrayList<>();
        while (header.size() < HEADER_LINES) {
            header.add(next());
        }
        int formLine = lineNumber - 4;
        NumberSequence form = NumberSequence.of(header.get(6), formLine);
        int type = form.size() < 5 ? 0 : (int) form.get(0);
        if (!Set.of(2, 4, 5, 6).contains(type) || !(form.get(1) >= 1)) {
            throw new InvalidInputException(
                    "Line " + formLine + " does not give the type, count and spacing of a dataset 58's values.");
        }
        int rows = (int) form.get(1);
        boolean even = form.get(2) == 1;
        int stride = (even ? 0 : 1) + (type >= 5 ? 2 : 1);
        NumberSequence data = data();
        // The last line may be filled up with zeros.
        if (data.size() < (long) rows * stride || data.size() >= (long) rows * stride + 6) {
            throw new InvalidInputException("The record that ends at line " + lineNumber + " should have "
                    + Numbers.brief((double) rows * stride) + " numbers, and has " + data.size() + ".");
        }
        double[] x = data.column(0, stride, rows);
        if (even) {
            Arrays.setAll(x, row -> form.get(3) + row * form.get(4));
        }
        int function = code(header.get(5));
        Heading measured = ordinate(header.get(8), function);
        double[] first = data.column(even ? 0 : 1, stride, rows);
        List<String> texts = header.subList(0, 5).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.equals("NONE"))
                .toList();
        return new DataTable(
                String.join(", ", texts.subList(0, Math.min(2, texts.size()))),
                List.of(
                        new Column(1, abscissa(header.get(7), function), x),
                        type >= 5
                                ? Column.ofParts(2, measured, first, data.column(stride - 1, stride, rows))
                                : new Column(2, measured, first)),
                new Preamble(texts),
                "Universal File, dataset 58",
                row -> "point " + (row + 1),
                List.of());
    }

    private NumberSequence data() {
        NumberSequence data = new NumberSequence();
        while (lines.hasNext()) {
            String line = next();
            if (line.strip().equals("-1")) {
                break;
            }
            data.addAll(NumberSequence.of(line, lineNumber));
        }
        return data;
    }

    /** The whole number that a line starts with; 0, which is "unknown", if there is none. */
    private static int code(String line) {
        String first = line.strip().split("\\s", 2)[0];
        return first.matches("\\d{1,4}") ? Integer.parseInt(first) : 0;
    }

    /** A frequency is in Hz unless its label says otherwise. */
    private static Heading abscissa(String line, int function) {
        String unit = field(line, UNIT_FIELD, 80);
        return Heading.of(
                name(line, function == TIME_RESPONSE ? "Time" : "Frequency"),
                unit.isEmpty() && code(line) == FREQUENCY ? "Hz" : unit);
    }

    /** The values of a squared function are a power, whether or not their label shows the square. */
    private static Heading ordinate(String line, int function) {
        if (COHERENCE.contains(function)) {
            return Heading.of("Coherence", "");
        }
        Heading heading = Heading.of(name(line, "Amplitude"), field(line, UNIT_FIELD, 80));
        ColumnUnit unit = heading.unit();
        AmplitudeScale scale = SQUARED.contains(function) && !unit.isDecibels()
                ? AmplitudeScale.POWER
                : unit.scale().orElse(AmplitudeScale.LINEAR);
        return heading.withUnit(new ColumnUnit(unit.symbol(), unit.kind(), unit.size(), Optional.of(scale)))
                .withRole(ColumnRole.AMPLITUDE);
    }

    private static String name(String axis, String otherwise) {
        String label = field(axis, LABEL_FIELD, UNIT_FIELD);
        return QUANTITIES.getOrDefault(code(axis), label.isEmpty() ? otherwise : label);
    }

    private static String field(String line, int from, int to) {
        String text = line.substring(Math.min(from, line.length()), Math.min(to, line.length()))
                .strip();
        return text.equals("NONE") ? "" : text;
    }
}
