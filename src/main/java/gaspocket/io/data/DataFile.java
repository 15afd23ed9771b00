package gaspocket.io.data;

import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.io.AtomicFile;
import gaspocket.io.data.format.TouchstoneReader;
import gaspocket.io.data.format.UniversalFileReader;
import gaspocket.io.data.format.UnreadFormats;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.text.TextLines;
import gaspocket.io.data.text.TextTables;
import gaspocket.io.data.workbook.WorkbookReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The tables of a file of measurements, in any format that is read. There is one at least. */
public record DataFile(List<DataTable> tables) {
    private static final int MAX_BYTES = 100_000_000;

    public DataFile {
        if (tables.isEmpty()) {
            throw new InvalidInputException("No table was found: no row holds two numbers.");
        }
    }

    public static DataFile read(Path path) {
        try {
            requireWithinLimit(Files.isRegularFile(path) ? Files.size(path) : 0);
            try (InputStream in = Files.newInputStream(path)) {
                return read(String.valueOf(path.getFileName()), in);
            }
        } catch (IOException failure) {
            throw Failure.INPUT_OR_OUTPUT.exception(
                    Note.CANNOT_OPEN.of(AtomicFile.named(path), AtomicFile.reason(failure)), failure);
        }
    }

    /** {@code name} is the file's, or empty. The content decides the format, and the name only settles a doubt. */
    public static DataFile read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        requireWithinLimit(bytes.length);
        if (WorkbookReader.recognises(bytes)) {
            return new DataFile(WorkbookReader.read(bytes));
        }
        UnreadFormats.refuse(bytes);
        return of(name, DataText.decode(bytes));
    }

    public static DataFile pasted(String text) {
        requireWithinLimit(text.length());
        return of("", new DataText(text, "pasted"));
    }

    private static DataFile of(String name, DataText data) {
        if (data.text().isBlank()) {
            throw new InvalidInputException("The file is empty.");
        } else if (UniversalFileReader.recognises(data.text())) {
            return new DataFile(UniversalFileReader.read(data.text()));
        }
        TextLines lines = new TextLines(data.text());
        UnreadFormats.refuse(lines);
        return new DataFile(
                TouchstoneReader.recognises(name, lines)
                        ? List.of(TouchstoneReader.read(lines))
                        : TextTables.read(lines, data.encoding()));
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new InvalidInputException("The file is larger than 100 MB; save a part of it, or fewer rows.");
        }
    }
}
