package gaspocket.io.data;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.IoFailureException;
import gaspocket.io.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The text of a data file, whatever its encoding. */
public record DataText(String text, String encoding) {
    private static final long MAX_BYTES = 100_000_000;

    public static DataText read(Path path) {
        try {
            if (Files.isRegularFile(path) && Files.size(path) > MAX_BYTES) {
                throw tooLarge();
            }
            try (InputStream in = Files.newInputStream(path)) {
                return decode(in.readNBytes((int) MAX_BYTES + 1));
            }
        } catch (IOException failure) {
            throw new IoFailureException(
                    "Cannot open " + AtomicFile.named(path) + ": " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    private static InvalidInputException tooLarge() {
        return new InvalidInputException("The file is larger than 100 MB; save a part of it, or fewer rows.");
    }

    static DataText decode(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw tooLarge();
        }
        String start = new String(bytes, 0, Math.min(bytes.length, 2000), StandardCharsets.ISO_8859_1);
        // The first is any zip, as .xlsx and .ods are, and the second is the container of .xls.
        if (start.startsWith("PK\u0003\u0004") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InvalidInputException(
                    "That is a workbook; save the sheet as CSV, or copy its cells and paste them into the window.");
        }
        Charset charset = start.startsWith("\u00ff\u00fe") || mostlyZero(start, 1)
                ? StandardCharsets.UTF_16LE
                : start.startsWith("\u00fe\u00ff") || mostlyZero(start, 0)
                        ? StandardCharsets.UTF_16BE
                        : StandardCharsets.UTF_8;
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8)
                && text.indexOf('\ufffd') >= 0
                && !start.startsWith("\u00ef\u00bb\u00bf")) {
            charset = Charset.forName("windows-1252");
            text = new String(bytes, charset);
        }
        if (text.chars().limit(2000).filter(c -> c < 9).count() > 4) {
            throw new InvalidInputException("That is not a text file; export the measurement as CSV or text.");
        }
        return new DataText(text.startsWith("\ufeff") ? text.substring(1) : text, charset.name());
    }

    /** UTF-16 with no byte-order mark has a zero in every other byte of its digits. */
    private static boolean mostlyZero(String start, int parity) {
        return IntStream.range(0, start.length() / 2)
                        .filter(i -> start.charAt(2 * i + parity) == 0 && start.charAt(2 * i + 1 - parity) != 0)
                        .count()
                > 0.4 * start.length();
    }
}
