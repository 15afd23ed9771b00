package gaspocket.io.data.format;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.text.TextLines;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Formats that are recognised by their first bytes and not read. Each refusal names the format, and a way on. */
public final class UnreadFormats {
    static final String BINARY_UNIVERSAL_FILE =
            "That is a binary Universal File (dataset 58b), which is not read; export it in ASCII.";

    private static final int START = 4096;
    private static final String AS_TEXT = "export the sweep as CSV or text";

    private record Format(Pattern start, String sentence) {
        Format(String start, String name, String advice) {
            this(Pattern.compile("(?s)" + start), "That is " + name + ", which is not read; " + advice + ".");
        }
    }

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "\\xd0\\xcf\\x11\\xe0",
                    "a compound file, such as an .xls workbook, one with a password, or a vibrometer's .svd or .pvd",
                    "save it as .xlsx with no password, as CSV, or as a Universal File in ASCII"),
            new Format("MATLAB \\d", "a MATLAB .mat file", "write the sweep with writematrix or writetable"),
            new Format("\\x89HDF", "an HDF5 file", AS_TEXT),
            new Format("TDS[mh]", "a TDMS file", AS_TEXT),
            new Format("\\x93NUMPY", "a NumPy .npy file", "write the sweep with numpy.savetxt"),
            new Format("PAR1\\x15", "a Parquet file", AS_TEXT),
            new Format("CPYU?A \\d", "an Origin project", AS_TEXT),
            new Format("SQLite format", "an SQLite database", AS_TEXT),
            new Format("\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!", "a compressed file", "unpack it first"),
            new Format("RIFF....WAVE", "a WAV recording", "export its spectrum as CSV or text"),
            new Format("%PDF-", "a PDF", "copy the table's cells into a text file"),
            new Format(
                    "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*",
                    "an image",
                    "digitise the curve, and save its points as CSV"),
            new Format("(\\xef\\xbb\\xbf)?\\s*(?i:<(\\?xml|!doctype|html|table))", "XML or HTML", AS_TEXT),
            new Format("(\\xef\\xbb\\xbf)?\\s*(\\[\\s*)?\\{\\s*\"", "JSON", AS_TEXT),
            new Format(Pattern.compile("(?s)\\s*-1\\s(.*\\n)? *58b\\s"), BINARY_UNIVERSAL_FILE));

    private UnreadFormats() {}

    /** Throws if the bytes start as one of these formats does. */
    public static void refuse(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, START), StandardCharsets.ISO_8859_1);
        for (Format format : FORMATS) {
            if (format.start.matcher(start).lookingAt()) {
                throw new InvalidInputException(format.sentence);
            }
        }
    }

    /** Throws if the text is a CITIfile, whose first word may stand below any number of comments. */
    public static void refuse(TextLines lines) {
        if (IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i).strip())
                .dropWhile(line -> line.startsWith("!") || line.startsWith("#") || line.startsWith("COMMENT"))
                .limit(1)
                .anyMatch(line -> line.regionMatches(true, 0, "CITIFILE", 0, 8))) {
            throw new InvalidInputException("That is a CITIfile, which is not read; save it as Touchstone or CSV.");
        }
    }

    /** The refusal of a zip archive that is no .xlsx workbook, by the names of its entries. */
    public static InvalidInputException ofArchive(List<String> entries) {
        String sentence = entries.contains("content.xml")
                ? "an OpenDocument file, which is not read; save the sheet as .xlsx or CSV"
                : entries.contains("xl/workbook.bin")
                        ? "a binary .xlsb workbook, which is not read; save the sheet as .xlsx or CSV"
                        : entries.stream().anyMatch(name -> name.endsWith(".iwa"))
                                ? "a Numbers file, which is not read; export the sheet as .xlsx or CSV"
                                : entries.stream().anyMatch(name -> name.endsWith(".npy"))
                                        ? "a NumPy .npz file, which is not read; write the sweep with numpy.savetxt"
                                        : "a zip archive with no workbook in it; " + AS_TEXT
                                                + ", or unpack it if it holds that";
        return new InvalidInputException("That is " + sentence + ".");
    }
}
