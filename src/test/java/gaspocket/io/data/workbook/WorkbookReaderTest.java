package gaspocket.io.data.workbook;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.assertSays;
import static gaspocket.io.data.Readings.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.Readings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookReaderTest {
    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Nothing here");
            for (int gain : new int[] {1, 10}) {
                Worksheet sheet = book.newWorksheet("Chip " + gain);
                sheet.value(0, 0, "A title");
                sheet.value(2, 1, "Frequency\n(kHz)");
                sheet.value(2, 2, "Amplitude");
                sheet.value(2, 3, "Error");
                for (int row = 3; row < 6; row++) {
                    sheet.value(row, 1, row + 0.125);
                    sheet.value(row, 2, row == 4 ? "#N/A" : gain * row + ",5");
                    sheet.value(row, 3, 0.1);
                    sheet.style(row, 3).format("0.0%").set();
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void eachSheetWithNumbersIsATable() throws IOException {
        MeasuredRows first = read(workbook());
        assertPoints(first, 3125, 3.5, 5125, 5.5);
        assertEquals(0.35, first.rows().get(0).error(), 1e-12);
        assertSays(first, "table 1, 'Chip 1', was read");
        assertSays(first, "not a number: row 5");
        assertPoints(read(workbook(), 2, null), 3125, 30.5, 5125, 50.5);
    }

    @Test
    void otherArchivesAreNamedAndAHugeOneIsRefused() throws IOException {
        assertRefused(zip(Map.of("content.xml", new byte[1])), "OpenDocument");
        assertRefused(zip(Map.of("a.csv", new byte[1])), "zip archive");
        assertRefused(Arrays.copyOf(workbook(), 500), "damaged");
        assertRefused(zip(Map.of("xl/workbook.xml", new byte[100_000_001])), "more than 100 MB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \u00d0\u00cf\u0011\u00e0 x | .xls workbook
            MATLAB 5.0 MAT-file        | .mat file
            \u0089HDF                  | HDF5
            TDSm                       | TDMS
            %PDF-1.7 0 1               | PDF
            {"f": [1, 2, 3]}           | JSON
            """)
    void aFormatThatIsNotReadIsNamed(String start, String name) {
        assertRefused(start.getBytes(StandardCharsets.ISO_8859_1), name);
    }

    @Property(tries = 300, seed = "43")
    void anyDamageToTheArchiveOrItsPartsGivesPointsOrOneSentence(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> parts = partsOf(workbook());
        // This part holds the time of writing, so the same seed would damage other bytes in each run.
        parts.remove("docProps/core.xml");
        Readings.assertPointsOrSentence(Readings.damaged(zip(parts), random));
        parts.replaceAll((name, part) -> random.nextInt(5) == 0 ? Readings.damaged(part, random) : part);
        Readings.assertPointsOrSentence(zip(parts));
    }

    @Test
    void aCompressionThatWorkbooksDoNotUseIsRefused() throws IOException {
        byte[] bytes = zip(Map.of("xl/workbook.xml", new byte[10]));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        byte zstandard = 93;
        bytes[directory + 10] = zstandard;
        assertRefused(bytes, "damaged");
    }

    @Test
    void aPartThatLiesAboutItsSizeIsRefusedOnceItPassesTheLimit() throws IOException {
        byte[] bytes = zip(Map.of("xl/workbook.xml", new byte[100_100_000]));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1000);
        assertRefused(bytes, "more than 100 MB");
    }

    private static byte[] oneSheet(Consumer<Worksheet> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill.accept(book.newWorksheet("Run"));
        }
        return bytes.toByteArray();
    }

    /** One sheet with the sweep 1, 2 and 3 kHz against 10, 20 and 30 in B3:C5, and whatever else is put on it. */
    private static byte[] sheetWith(Consumer<Worksheet> more) throws IOException {
        return oneSheet(sheet -> {
            sheet.value(1, 1, "Frequency (kHz)");
            sheet.value(1, 2, "Amplitude");
            for (int i = 1; i <= 3; i++) {
                sheet.value(1 + i, 1, i);
                sheet.value(1 + i, 2, 10 * i);
            }
            more.accept(sheet);
        });
    }

    @Test
    void hiddenRowsAndColumnsAreLeftOutAndSaid() throws IOException {
        MeasuredRows reading = read(sheetWith(sheet -> {
            sheet.hideRow(3);
            sheet.value(1, 3, "Amplitude, old");
            IntStream.range(2, 5).forEach(row -> sheet.value(row, 3, row));
            sheet.hideColumn(3);
        }));
        assertPoints(reading, 1e3, 10, 3e3, 30);
        assertSays(reading, "1 row that is hidden or filtered out, from row 4. Left out a hidden column, D.");
    }

    @Test
    void aDateAmongTheNumbersIsNamed() throws IOException {
        MeasuredRows reading =
                read(sheetWith(sheet -> sheet.style(3, 2).format("d-mmm").set()));
        assertPoints(reading, 1e3, 10, 3e3, 30);
        assertSays(reading, "was not read as one, in C4.");
    }

    @Test
    void aTypedNumberIsReadAsItsStoredNeighboursSuggest() throws IOException {
        assertPoints(read(sheetWith(sheet -> sheet.value(3, 1, "2,125"))), 1e3, 10, 2125, 20, 3e3, 30);
    }

    @Test
    void aColumnOfFormulasWithoutValuesIsNotPassedOver() throws IOException {
        assertRefused(
                sheetWith(sheet -> {
                    sheet.value(1, 2, "Raw");
                    sheet.value(1, 3, "Amplitude");
                    IntStream.range(2, 5).forEach(row -> sheet.formula(row, 3, "2*C" + (row + 1)));
                }),
                "save it");
    }

    @Test
    void aLastColumnWithNoNameDoesNotShiftTheOthers() throws IOException {
        byte[] bytes = oneSheet(sheet -> {
            sheet.value(0, 0, "No.");
            sheet.value(0, 1, "Frequency (Hz)");
            sheet.value(0, 2, "Amplitude");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, row);
                sheet.value(row, 1, 100 * row);
                sheet.value(row, 2, 4 + row);
                sheet.value(row, 3, 20);
            }
        });
        assertPoints(read(bytes), 100, 5, 200, 6, 300, 7);
    }

    @Test
    void aUnitOnSomeCellsServesAllAndALabelledMeanIsNoPoint() throws IOException {
        byte[] bytes = oneSheet(sheet -> {
            sheet.value(0, 1, "Frequency");
            sheet.value(0, 2, "Amplitude");
            for (int row = 1; row <= 4; row++) {
                sheet.value(row, 1, 10 * row);
                sheet.value(row, 2, 20 * row);
                sheet.style(row, 2).format("0.0\" dB re 1 V\"").set();
            }
            sheet.style(1, 1).format("0\" kHz\"").set();
            sheet.value(4, 0, "Mean");
        });
        assertPoints(read(bytes), 1e4, 10, 2e4, 100, 3e4, 1000);
    }

    private static Map<String, byte[]> partsOf(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                parts.put(entry.getName(), in.readAllBytes());
            }
        }
        return parts;
    }

    private static byte[] edited(byte[] workbook, String part, String pattern, String replacement) throws IOException {
        Map<String, byte[]> parts = partsOf(workbook);
        String before = new String(parts.get(part), StandardCharsets.UTF_8);
        String after = before.replaceFirst(pattern, replacement);
        assertNotEquals(before, after);
        parts.put(part, after.getBytes(StandardCharsets.UTF_8));
        return zip(parts);
    }

    @Test
    void aSheetWithAnEmptyIdIsSkipped() throws IOException {
        assertPoints(read(edited(workbook(), "xl/workbook.xml", "r:id=\"\\w+\"", "r:id=\"\"")), 3125, 3.5, 5125, 5.5);
    }

    @Test
    void raisedRunsAreOneExponent() throws IOException {
        String raised = "<r><rPr><vertAlign val=\"superscript\"/></rPr><t>%s</t></r>";
        String runs = "<r><t>f / 10</t></r>" + raised.formatted("-") + raised.formatted("3") + "<r><t> MHz</t></r>";
        byte[] bytes = edited(sheetWith(sheet -> {}), "xl/sharedStrings.xml", "<t[^>]*>Frequency[^<]*</t>", runs);
        assertPoints(read(bytes), 1e3, 10, 2e3, 20, 3e3, 30);
    }

    @Test
    void aSummaryWithNoSavedValueIsSkippedAndNamed() throws IOException {
        MeasuredRows reading = read(sheetWith(sheet -> {
            sheet.formula(5, 1, "AVERAGE(B3:B5)");
            sheet.formula(5, 2, "AVERAGE(C3:C5)");
        }));
        assertPoints(reading, 1e3, 10, 2e3, 20, 3e3, 30);
        assertSays(reading, "another summary: row 6.");
    }
}
