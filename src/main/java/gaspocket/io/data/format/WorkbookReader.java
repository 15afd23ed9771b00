package gaspocket.io.data.format;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.text.TextTables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the tables on every sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
public final class WorkbookReader {
    /** Of the unpacked workbook, and of its cells as text. */
    private static final long MAX_BYTES = 100_000_000;

    private static final int LONGEST_CELL = 300;
    private static final int MAX_ROWS = 1 << 20;

    private long characters;

    private WorkbookReader() {}

    /** Whether the bytes start as a zip archive does. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(bytes);
    }

    public static List<DataTable> read(byte[] bytes) {
        WorkbookReader reader = new WorkbookReader();
        List<String> titles = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        try {
            checkArchive(bytes);
            try (ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                for (Sheet sheet : workbook.getSheets().toList()) {
                    titles.add(String.valueOf(sheet.getName()));
                    texts.add(reader.text(sheet));
                }
            }
        } catch (InvalidInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            // The library reports a damaged file by whatever fails first.
            throw new InvalidInputException("That workbook or zip archive is damaged or cut short.", damaged);
        }
        List<DataTable> tables = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            tables.addAll(TextTables.readSheet(titles.get(i), texts.get(i)));
        }
        return tables;
    }

    /** The sizes that an archive declares may be false, so its entries are unpacked to count them. */
    private static void checkArchive(byte[] bytes) throws IOException {
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(archive.getEntries());
            List<String> names = entries.stream().map(ZipArchiveEntry::getName).toList();
            if (names.stream().noneMatch(name -> name.matches("/?xl/workbook\\d*\\.xml"))) {
                throw UnreadFormats.ofArchive(names);
            }
            long unpacked = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : entries) {
                if (entry.getMethod() != ZipEntry.DEFLATED && entry.getMethod() != ZipEntry.STORED) {
                    throw new ZipException("The format allows no other compression");
                }
                try (InputStream in = archive.getInputStream(entry)) {
                    for (int read = 0; read >= 0; read = in.read(buffer)) {
                        unpacked += read;
                        requireWithinLimit(unpacked);
                    }
                }
            }
        }
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw new InvalidInputException("The workbook holds more than 100 MB; save the one sheet as CSV.");
        }
    }

    /** A line for each row, so that a line's number is the row's. */
    private String text(Sheet sheet) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
                Row row = rows.next();
                int breaks = Math.max(text.isEmpty() ? 0 : 1, Math.min(row.getRowNum(), MAX_ROWS) - line);
                text.append("\n".repeat(breaks));
                line += breaks;
                for (int i = 0; i < Math.min(row.getCellCount(), 1 << 14); i++) {
                    text.append(i == 0 ? "" : "\t").append(text(row.getCell(i)));
                }
                requireWithinLimit(characters + text.length());
            }
        }
        characters += text.length();
        return text.toString();
    }

    /** A number gets an exponent, which shows that its point is decimal whatever the cells of text suggest. */
    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        } else if (cell.getValue() instanceof BigDecimal number) {
            boolean percent = String.valueOf(cell.getDataFormatString()).endsWith("%");
            String digits = Double.toString(number.doubleValue() * (percent ? 100 : 1));
            return digits.endsWith(".0") && !percent
                    ? digits.substring(0, digits.length() - 2)
                    : digits + (digits.contains("E") ? "" : "e0") + (percent ? "%" : "");
        }
        String text = cell.getValue().toString();
        return text.substring(0, Math.min(text.length(), LONGEST_CELL)).replaceAll("[\\t\\r\\n\"]", " ");
    }
}
