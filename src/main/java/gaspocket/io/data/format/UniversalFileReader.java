package gaspocket.io.data.format;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads each dataset 58, a function at a node, of a Universal File in ASCII. Other datasets are passed over. */
public final class UniversalFileReader {
    private static final Pattern START =
            Pattern.compile("\\s{0,200}-1[ \\t]{0,80}\\R[ \\t]{0,80}\\d{1,4}(b.*|[ \\t]*)\\R");

    /** Five lines of text, the function, its data's form, and four axes. */
    private static final int HEADER_LINES = 11;

    private static final int TIME_RESPONSE = 1;
    /** Auto spectrum, cross spectrum, power spectral density, energy spectral density and partial power. */
    private static final Set<Integer> SQUARED = Set.of(2, 3, 9, 10, 20);

    /** The function types that are no response to a drive, such as coherences, correlations, statistics and filters. */
    private static final Set<Integer> NO_RESPONSE =
            Set.of(6, 7, 8, 11, 13, 14, 15, 16, 17, 18, 19, 21, 22, 23, 25, 26, 28);

    /** The code of an axis that holds the drive. */
    private static final int EXCITATION = 13;

    private static final FortranFields FORM = new FortranFields(10, 10, 10, 13, 13, 13);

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
        NumberSequence form = FORM.read(header.get(6), formLine);
        int type = form.size() < 5 ? 0 : (int) form.get(0);
        if (!Set.of(2, 4, 5, 6).contains(type) || !(form.get(1) >= 1)) {
            throw new InvalidInputException(
                    "Line " + formLine + " does not give the type, count and spacing of a dataset 58's values.");
        }
        int rows = (int) form.get(1);
        boolean even = form.get(2) == 1;
        int stride = (even ? 0 : 1) + (type >= 5 ? 2 : 1);
        NumberSequence data = data(fields(type, even));
        // The last line may be filled up with zeros.
        if (data.size() < (long) rows * stride || data.size() >= (long) rows * stride + 6) {
            throw new InvalidInputException("The record that ends at line " + lineNumber + " should have "
                    + Numbers.brief((double) rows * stride) + " numbers, and has " + data.size() + ".");
        }
        double[] x = data.column(0, stride, rows);
        if (even) {
            Arrays.setAll(x, row -> form.get(3) + row * form.get(4));
        }
        int function = UniversalFileAxis.leadingCode(header.get(5), 5);
        Heading along = UniversalFileAxis.of(header.get(7)).heading(function == TIME_RESPONSE ? "Time" : "Frequency");
        UniversalFileAxis ordinate = UniversalFileAxis.of(header.get(8));
        Heading measured = ordinate(ordinate, function);
        double[] first = data.column(even ? 0 : 1, stride, rows);
        List<String> texts = header.subList(0, 5).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.equals("NONE"))
                .toList();
        Column y = type >= 5
                ? Column.ofParts(2, measured, first, data.column(stride - 1, stride, rows))
                : new Column(2, measured, first);
        List<String> doubts = Stream.of(along.doubt(), doubtOfScale(ordinate, measured))
                .filter(doubt -> !doubt.isEmpty())
                .map(doubt -> doubt + ".")
                .toList();
        String title = String.join(", ", texts.subList(0, Math.min(2, texts.size())));
        return new DataTable(
                title,
                List.of(new Column(1, along, x), y),
                new Preamble(texts),
                "Universal File, dataset 58",
                RowPlaces.POINTS,
                doubts,
                DataTable.Visibility.VISIBLE);
    }

    /** The types 2 and 5 are real and complex in single precision, and 4 and 6 in double. An abscissa is always single. */
    private static FortranFields fields(int type, boolean even) {
        return type == 2 || type == 5
                ? new FortranFields(13)
                : even ? new FortranFields(20) : type == 4 ? new FortranFields(13, 20) : new FortranFields(13, 20, 20);
    }

    private NumberSequence data(FortranFields fields) {
        NumberSequence data = new NumberSequence();
        while (lines.hasNext()) {
            String line = next();
            if (line.strip().equals("-1")) {
                break;
            }
            data.addAll(fields.read(line, lineNumber));
        }
        return data;
    }

    private static String doubtOfScale(UniversalFileAxis axis, Heading taken) {
        return taken.unit().scale().equals(Optional.of(AmplitudeScale.POWER))
                        && axis.heading("Amplitude").unit().scale().equals(Optional.of(AmplitudeScale.LINEAR))
                ? "The record's type says that its values are squared, and its unit does not; the type counts, unless a scale is chosen"
                : "";
    }

    /** The values of a squared function are a power, unless their unit is a level or is per root hertz. */
    private static Heading ordinate(UniversalFileAxis axis, int function) {
        if (NO_RESPONSE.contains(function)) {
            return Heading.of("Function of type " + function, "").withRole(ColumnRole.NO_RESPONSE);
        }
        Heading heading = axis.heading("Amplitude");
        boolean response = axis.code() != EXCITATION
                && heading.role() != ColumnRole.NO_RESPONSE
                && heading.role() != ColumnRole.PHASE;
        ColumnUnit unit = heading.unit();
        AmplitudeScale scale = SQUARED.contains(function) && !unit.isDecibels() && !unit.isPerRootHertz()
                ? AmplitudeScale.POWER
                : unit.scale().orElse(AmplitudeScale.LINEAR);
        return heading.withUnit(new ColumnUnit(unit.symbol(), unit.kind(), unit.size(), Optional.of(scale)))
                .withRole(response ? ColumnRole.AMPLITUDE : ColumnRole.NO_RESPONSE);
    }
}
