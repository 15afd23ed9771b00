package gaspocket.io.data.format;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.io.data.table.RowPlaces;
import gaspocket.io.data.text.TextLines;
import gaspocket.units.NumberSyntax;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the network parameters of a Touchstone file, of version 1 or 2. Each has the number of its first column. */
public final class TouchstoneReader {
    private static final Pattern OPTION_LINE =
            Pattern.compile("(?i)#(\\s*(?:[kmg]?hz|[syzgh]|db|ma|ri|r\\s+[\\d.e+-]+)(?=\\s|$)){0,4}");
    private static final int MAX_PORTS = 11;
    private static final int LONGEST_RECORD = 1 + 2 * MAX_PORTS * MAX_PORTS;

    /** Four options, and a resistance for each port, with room to spare. */
    private static final int MAX_OPTIONS = 100;

    private final List<String> comments = new ArrayList<>();
    private final NumberSequence numbers = new NumberSequence();
    /** The lines that start a frequency. They are those with an odd count of numbers. */
    private final BitSet firstLines = new BitSet();

    private final List<Double> resistances = new ArrayList<>();
    private String unit = "GHz";
    private String parameter = "S";
    private String form = "MA";
    private String matrix = "FULL";
    private boolean optionsRead;
    private boolean inRowOrder;
    private boolean versionTwo;
    private boolean inData = true;
    private int ports;
    /** As version 2 declares it; 0 if it does not. */
    private int frequencies;

    /** In version 1, how many numbers belong to one frequency; 0 until the second has begun. */
    private int recordLength;

    /** A place in the matrix, from 1. */
    private record Entry(int row, int column) {}

    private TouchstoneReader() {}

    /** By its option line or version. "# kHz dB" could be any table's header, so that needs the file's extension too. */
    public static boolean recognises(String name, TextLines lines) {
        String first = IntStream.range(0, Math.min(lines.size(), 1000))
                .mapToObj(i -> withoutComment(lines.get(i)))
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        boolean named = name.matches("(?is).*\\.([syzgh]\\d+p|ts)");
        return first.matches("(?i)\\[version].*")
                || (named && first.startsWith("#"))
                || (first.length() < 100
                        && OPTION_LINE.matcher(first).matches()
                        && first.matches("(?i).*\\b(ma|ri|r\\s.*|s\\s+db)\\b.*"));
    }

    public static DataTable read(TextLines lines) {
        TouchstoneReader reader = new TouchstoneReader();
        for (int i = 0; i < lines.size(); i++) {
            reader.readLine(lines.get(i), lines.number(i));
        }
        return reader.table();
    }

    private static String withoutComment(String line) {
        return (line.indexOf('!') < 0 ? line : line.substring(0, line.indexOf('!'))).strip();
    }

    private void readLine(String whole, int number) {
        String line = withoutComment(whole).toUpperCase(Locale.ROOT);
        if (line.isEmpty()) {
            if (numbers.size() == 0 && comments.size() < Preamble.MAX_LINES) {
                comments.add(whole);
            }
        } else if (line.startsWith("#")) {
            readOptions(line);
        } else if (line.startsWith("[")) {
            readKeyword(line);
        } else if (inData) {
            readNumbers(line, number);
        }
    }

    /** Only the first option line counts. */
    private void readOptions(String line) {
        StringTokenizer options = new StringTokenizer(optionsRead ? "" : line.substring(1));
        optionsRead = true;
        for (int count = 0; options.hasMoreTokens(); count++) {
            if (count == MAX_OPTIONS) {
                throw new InvalidInputException(
                        "The Touchstone option line runs on into the data; start each frequency on a line of its own.");
            }
            String option = options.nextToken();
            switch (option) {
                case "HZ", "KHZ", "MHZ", "GHZ" -> unit = option;
                case "S", "Y", "Z", "G", "H" -> parameter = option;
                case "DB", "MA", "RI" -> form = option;
                case "R" -> {}
                default -> resistances.add(ohms(option));
            }
        }
    }

    /** Version 1.1 may give one for each port. */
    private static double ohms(String option) {
        int start = option.startsWith("R") ? 1 : 0;
        if (NumberSyntax.endOfSimple(option, start, '.') != option.length()) {
            throw new InvalidInputException(
                    "The Touchstone option " + ErrorPhrases.quote(option) + " is not one of the format's.");
        }
        return NumberSyntax.valueOfSimple(option, start, option.length());
    }

    private void readKeyword(String line) {
        String keyword = line.substring(0, line.indexOf(']') + 1);
        String value = line.substring(keyword.length()).strip();
        versionTwo = true;
        inData = keyword.equals("[NETWORK DATA]");
        switch (keyword) {
            case "[NUMBER OF PORTS]" -> ports = value.matches("\\d{1,4}") ? Integer.parseInt(value) : 0;
            case "[NUMBER OF FREQUENCIES]" -> frequencies = value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
            case "[TWO-PORT DATA ORDER]" -> inRowOrder = value.equals("12_21");
            case "[MATRIX FORMAT]" -> matrix = value;
            case "[MIXED-MODE ORDER]" ->
                throw new InvalidInputException(
                        "Touchstone's mixed-mode parameters are not read; save the single-ended ones.");
            default -> {}
        }
    }

    /**
     * Adds the numbers of a data line. In version 1, a line with an odd count of numbers starts a new frequency. In a
     * two-port file, a line of five numbers after a complete frequency starts the noise data, which are not read.
     */
    private void readNumbers(String line, int number) {
        int count = numbers.size();
        int most = !versionTwo && count == 0 ? LONGEST_RECORD + 1 : Integer.MAX_VALUE;
        NumberSequence more = NumberSequence.of(line, number, most);
        int found = more.size();
        if (found == most) {
            throw new InvalidInputException("Line " + number + " has more numbers than one frequency of " + MAX_PORTS
                    + " ports; start each frequency on a line of its own.");
        } else if (!versionTwo && found % 2 == 1 && count > 0) {
            recordLength = recordLength == 0 ? count : recordLength;
            if (recordLength == 9 && found == 5 && count % 9 == 0) {
                inData = false;
                return;
            } else if (count % recordLength != 0) {
                throw new InvalidInputException("The Touchstone data before line " + number + " lack a number.");
            }
        }
        firstLines.set(number, found % 2 == 1);
        numbers.addAll(more);
    }

    private DataTable table() {
        int count = numbers.size();
        int length = recordLength == 0 ? count : recordLength;
        int size = ports > 0 ? ports : (int) Math.round(Math.sqrt((length - 1) / 2.0));
        if (size > MAX_PORTS) {
            throw new InvalidInputException("A Touchstone file may have at most " + MAX_PORTS + " ports here.");
        }
        List<Entry> entries = entries(size);
        int stride = 1 + 2 * entries.size();
        if (entries.isEmpty() || count == 0 || count % stride != 0 || (!versionTwo && length != stride)) {
            throw new InvalidInputException(
                    "The Touchstone data are cut short, or do not hold a frequency and then a pair for each parameter.");
        }
        int rows = count / stride;
        List<Column> columns =
                new ArrayList<>(List.of(new Column(1, Heading.of("Frequency", unit), numbers.column(0, stride, rows))));
        List<Column> mirrored = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            columns.add(column(2 * i + 2, name(entry, size), 2 * i + 1, stride, factor(entry)));
            // Half a matrix stands for a symmetric one, whose other half follows the file's own columns.
            if (!matrix.equals("FULL") && entry.row != entry.column) {
                String name = name(new Entry(/* row= */ entry.column, /* column= */ entry.row), size);
                mirrored.add(column(stride + 2 * mirrored.size() + 1, name, 2 * i + 1, stride, 1));
            }
        }
        columns.addAll(mirrored);
        List<String> remarks = new ArrayList<>();
        if (entries.stream().anyMatch(entry -> factor(entry) != 1)) {
            remarks.add("Touchstone 1 gives " + parameter + " relative to the reference resistance, "
                    + Numbers.brief(resistance(1)) + " Ω, and that was undone.");
        }
        if (frequencies > 0 && frequencies != rows) {
            remarks.add("The file declares " + frequencies + " frequencies, and holds " + rows + ".");
        }
        int[] lines = firstLines.stream().toArray();
        RowPlaces places =
                lines.length == rows ? new RowPlaces("line", row -> lines[row], Optional.empty()) : RowPlaces.POINTS;
        return new DataTable(
                "", columns, new Preamble(comments), "Touchstone", places, remarks, DataTable.Visibility.VISIBLE);
    }

    /**
     * The column of one network parameter, scaled by {@code factor}. Each frequency has {@code stride} numbers, and
     * this parameter's pair starts at {@code place} among them.
     */
    private Column column(int number, String name, int place, int stride, double factor) {
        int rows = numbers.size() / stride;
        double[] first = numbers.column(place, stride, rows);
        double[] second = numbers.column(place + 1, stride, rows);
        Arrays.setAll(first, row -> form.equals("DB") ? first[row] + 20 * Math.log10(factor) : factor * first[row]);
        Heading heading = Heading.of(name, form.equals("DB") ? "dB" : "linear");
        Arrays.setAll(second, row -> form.equals("RI") ? factor * second[row] : second[row]);
        return form.equals("RI")
                ? Column.ofParts(number, heading, first, second)
                : new Column(number, heading, first, second, null, new BitSet());
    }

    private double resistance(int port) {
        return resistances.isEmpty() ? 50 : resistances.get(Math.min(port, resistances.size()) - 1);
    }

    /** Version 1 gives Z, Y, H and G in units of the reference resistance, and version 2 in ohms and siemens. */
    private double factor(Entry entry) {
        if (versionTwo || parameter.equals("S")) {
            return 1;
        }
        return Math.sqrt(Math.pow(resistance(entry.row), givesVoltage(entry.row) ? 1 : -1)
                * Math.pow(resistance(entry.column), givesVoltage(entry.column) ? 1 : -1));
    }

    /** Whether the matrix gives a port's voltage from its current, and not the reverse. */
    private boolean givesVoltage(int port) {
        return parameter.equals("Z") || parameter.equals(port == 1 ? "H" : "G");
    }

    private String name(Entry entry, int size) {
        return parameter + entry.row + (size > 9 ? "," : "") + entry.column;
    }

    /** In the order of the file: row by row, except that a two-port's are column by column unless it says otherwise. */
    private List<Entry> entries(int size) {
        boolean turned = size == 2 && matrix.equals("FULL") && !inRowOrder;
        List<Entry> entries = new ArrayList<>();
        for (int row = 1; row <= size; row++) {
            for (int column = matrix.equals("UPPER") ? row : 1;
                    column <= (matrix.equals("LOWER") ? row : size);
                    column++) {
                entries.add(turned ? new Entry(column, row) : new Entry(row, column));
            }
        }
        return entries;
    }
}
