package gaspocket.io.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.errors.InvalidInputException;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableReaderTest {
    private static MeasuredRows read(byte[] bytes) {
        DataTable table = TableReader.read(DataText.decode(bytes));
        return MeasuredRows.of(table, ColumnChoice.of(table, ColumnChoice.Given.NOTHING));
    }

    private static MeasuredRows read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each holds 1.5 kHz at an amplitude of 10, and 2.5 kHz at 100. */
    static List<String> layouts() {
        return List.of(
                "frequency_hz,amplitude\n1500,10\n2500,100",
                "f (kHz);A (µm)\r\n2,5;100\r\n\r\n1,5;10\r\n;\r\n",
                "Model,XY-100\nPoints,2\nRange,-80dB,-40dB\nFrequency(Hz),CH1 Amplitude(dB),CH1 Phase(Deg)\n1.5e3,20,5\n2.5e3,40,6\nEnd of data",
                "* made on a 3.5\" jack\r* Freq(Hz) SPL(dB) Phase(degrees)\r  1500.0   20.0  -3\r  2500.0   40.0  -4\r",
                "# f / MHz, power\n0.0015\t100\n0.0025\t10000\n",
                "\"Signal\"\t\"Frequency\"\n\"V\"\t\"kHz\"\n10\t1.5\n100\t2.5\n",
                "1500; 10\n2000; n/a\n2500; 100\n",
                "sep=;\nFrequenz [Hz];Amplitude;Bemerkung\n1.500;10,0;gut\n2.500;100,0;\n",
                "frequency,amplitude\n\"1,500\",10.0\n\"2,500\",100.0\n",
                "f,level\n1500 Hz,20 dB\n2.5 kHz,40 dB\n",
                "12 2 0\n1500 10\n2500 100\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSamePointsInEveryEncoding(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertArrayEquals(
                    new double[] {1500, 10, 2500, 100},
                    read(text.getBytes(Charset.forName(charset))).rows().stream()
                            .flatMapToDouble(row -> DoubleStream.of(row.x(), row.y()))
                            .toArray(),
                    1e-9,
                    charset);
        }
    }

    @Test
    void whatWasAssumedOrSkippedIsSaid() {
        String notes = String.join(
                " ", read("1,2\n2,NaN\n3,4\n4,5\n5,6\n\nf,b\n1,2\n2,3\n3,4\n").notes());
        assertTrue(
                notes.contains("Hz was assumed")
                        && notes.contains("Skipped 1 row with a cell")
                        && notes.contains("a second table"),
                notes);
    }

    @Test
    void frequenciesAgainstAnInputCarryTheirErrors() {
        MeasuredRows reading = read("radius (µm),f (kHz),error (kHz)\n20,90,2\n10,190,5\n");
        assertEquals(Optional.of(PocketInput.RADIUS), reading.choice().against());
        assertArrayEquals(
                new double[] {1e-5, 1.9e5, 5e3},
                new double[] {
                    reading.rows().get(0).x(),
                    reading.rows().get(0).y(),
                    reading.rows().get(0).error()
                },
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f,Ch 1 Magnitude,Ch 2 Magnitude/1,2,3/2,3,4 | 'Ch 1 Magnitude' (2) or 'Ch 2 Magnitude' (3)
            time,volts/1,2/2,3                          | No column reads as a frequency
            3,1,5/1,4,2/2,2,9/1,3,1                     | No column reads as a frequency
            frequency,amplitude                         | No table
            PK                                      | save the sheet as CSV
            """)
    void whatIsAmbiguousOrNoTableIsRefused(String text, String words) {
        String file = text.equals("PK") ? "PK\3\4" : text.replace('/', '\n');
        String sentence =
                assertThrows(InvalidInputException.class, () -> read(file)).getMessage();
        assertTrue(sentence.contains(words), sentence);
    }

    @Test
    void aHugeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            file.setLength(100_000_001);
        }
        Run.of("inspect " + folder.resolve("huge.csv")).assertRefused("100 MB");
    }

    @Property(tries = 1500, seed = "31")
    void anyBytesGivePointsOrOneSentence(@ForAll byte[] bytes) {
        assertPointsOrSentence(bytes);
    }

    @Property(tries = 3000, seed = "32")
    void anyDamageGivesPointsOrOneSentence(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = layouts().get(random.nextInt(layouts().size())).getBytes(StandardCharsets.UTF_8);
        for (int i = random.nextInt(8); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "\",;\t\n .-e#09(".charAt(random.nextInt(13)));
        }
        assertPointsOrSentence(bytes);
    }

    private static void assertPointsOrSentence(byte[] bytes) {
        try {
            Session session =
                    read(bytes).measurement("x", Measurement.Signal.SOUND).shownIn(Session.INITIAL);
            assertEquals(session, Session.fromData(session.toData()));
        } catch (InvalidInputException refusal) {
            assertTrue(refusal.getMessage().matches("[^\\n\\r]{10,600}\\."), refusal.getMessage());
        }
    }
}
