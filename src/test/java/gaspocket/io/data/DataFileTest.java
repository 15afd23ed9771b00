package gaspocket.io.data;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertPointsOrSentence;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.assertSays;
import static gaspocket.io.data.Readings.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.cli.Run;
import gaspocket.io.data.table.DataTable;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.study.session.Measurement;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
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
                "12 2 0\n1500 10\n2500 100\n",
                "Cal 1 2 3\nCal 4 5 6\nCal 7 8 9\nDrive frequency (kHz)\tSound level (dB)\n1.5\t20\n2.5\t40\n",
                "Drive frequency (kHz) Sound level (dB)\n1.5 20\n2.5 40\n",
                "% freq (kHz),Displacement (nm), Point: 1\n1.5,10\n2.5,100\n",
                "\"Frequency\n(kHz)\",\"Level\n(dB)\"\n1.5,20\n2.5,40\n",
                "| f (kHz) | gain (dB) |\n|---|---:|\n| 1.5 | 20 |\n| 2.5 | 40 |\n",
                "# Column 1: frequency (kHz)\n# Column 2: level (dB)\n1.5 20\n2.5 40\n",
                "# Frequencies in kHz, amplitudes in dB\n1.5 20\n2.5 40\n",
                "XUNITS=kHz\nYUNITS=dBm\nPoints=2\n1.5,20\n2.5,40\n",
                "Start,1.5 kHz\nStop,2.5 kHz\nRBW,10 Hz\nFrequency,Amplitude\n1.5,10\n2.5,100\n",
                "Start: 1.5 kHz\nStop: 2.5 kHz\nFrequency,Amplitude\n1500,10\n2500,100\n",
                "Signal:\tFFT - Vib Velocity\n\nFrequency\tMagnitude\n[ kHz ]\t[ m/s ]\n1.5\t10\n2.5\t100\n",
                "Frequency\tLevel\nkHz\tdB\nrun 1\t25 C\n1.5\t20\n2.5\t40\n",
                "#\tFreq (kHz)\tAmpl\n1\t1.5\t10\n2\t2.5\t100\n",
                "\"freq_hz\" \"amplitude\"\n\"7\" 1500 10\n\"9\" 2500 100\n",
                ",frequency_k_hz,amplitude\n0,1.5,10\n1,2.5,100\n",
                "Sample,Frequency (x1000 Hz),Amplitude\nchip 1,1.5,10\nchip 1,2.5,100\nMean,2,55\n",
                "ln f,log10 amplitude\n7.31322039,1\n7.82404601,2\n",
                "f amplitude\n1.5 kHz 10\n2.5 kHz 100\n",
                "f;amplitude\n1.5k;10000m\n2.5k;0.1k\n",
                "f,amplitude\n1500,10 ± 1\n2500,100+/-3\n",
                "f amplitude\n1500 10 ± 1\n2500 100 ± 3\n",
                "f,H\n1500,6 + 8i\n2500,-60 - 80i\n",
                "f H\n1500 6 + 8i\n2500 -60 -80i\n",
                "f;H\n1500;6,0+8,0j\n2500;100\n",
                "f,H\n1500,(6.0,8.0)\n2500,(60.0,-80.0)\n",
                "Freq.\tV(out)\n1.5e3\t6.0e0,8.0e0\n2.5e3\t-6.0e1,8.0e1\n",
                "f,X (V),Y (V)\n1500,6,8\n2500,60,80\n",
                "freq/Hz\tZ' (ohm)\tZ'' (ohm)\n1500\t6\t-8\n2500\t60\t-80\n",
                "f,Re(H),Im(H),coherence\n1500,6,8,0.9\n2500,60,80,0.99\n",
                "Frequency,,Level,Unit\n1500,Hz,20,dB\n2.5,[kHz],40,dB\n",
                "f\tAmplitude\tPhase\n1500\t10\n2000\tn/a\t5\n2500\t100\t6\n",
                "Chip,f,Amplitude\nMean,2000,55\na,1500,10\nb,2500,100\nSum,4000,110\n",
                "f (kHz),Channel,Amplitude\n1.5,A,10\n2.5,A,100\n",
                "Detector,f,Amplitude\nmax,1500,10\nmax,2500,100\n",
                "f,Amplitude,Chip\n1500,10,a\n2500,100,b\n2000,55,Mean\u00a0value\n",
                "frequency,kHz,1.5,2.0,2.5\nlevel,dB,20,NaN,40\n",
                "Frequency (Hz),Bandwidth (Hz),Amplitude\n1500,10,10\n2500,30,100\n");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSamePointsInEveryEncoding(String text) {
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertPoints(read(text.getBytes(Charset.forName(charset))), 1500, 10, 2500, 100);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f\tamplitude\t\n1\t1500\t1\n2\t2000\t5\n3\t2500\t2\n",
                "f;amplitude\n4;1500;1.5\n7;2000;5.5\n8;2500;2.5\n"
            })
    void numbersOfRowsUnderAShortHeaderAreNotTakenForFrequencies(String text) {
        assertRefused(text, "--x");
    }

    @Test
    void anUnknownUnitBesideDecibelsIsAskedFor() {
        assertRefused("Frequency,Level\n千赫,dB\n1.5,20\n2.5,40\n", "--x-unit");
    }

    @Test
    void manyFirstRowsWithUnreadFrequenciesAreNamedAndKeepTheHeader() {
        MeasuredRows reading =
                read("Frequency (kHz),Amplitude\n" + "(18.5),1\n17.5-,2\n".repeat(6) + "1,3\n2,4\n3,5\n");
        assertSays(reading, "from 'Frequency (kHz)' in kHz");
        assertSays(reading, "Skipped 12 rows");
    }

    @Test
    void whatWasAssumedOrSkippedIsSaid() {
        MeasuredRows reading = read("1,2\n2,NaN\n3,4\n4,9.9e37\n5,6\n\nf,b\n1,2\n2,3\n3,4\n");
        assertSays(reading, "a second table");
        reading = read("1,2\n2,NaN\n3,4\n4,9.9e37\n5,6\n");
        assertSays(reading, "No unit was recognised for column 1, so Hz was assumed");
        assertSays(reading, "Skipped 1 row with a cell that is empty or not a number: line 2.");
        assertSays(reading, "Skipped 1 row with an instrument's overflow value: line 4.");
        assertSays(read("f\ta\n1,500\t2,100\n2,500\t3,100\n"), "a decimal comma was assumed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RBW 1 kHz\nf,a", "Frequency (corrected),a", "Frequency kilocycles,a", "Units: see log book\nf,a"
            })
    void aFileThatMayGiveAUnitIsNotSaidToGiveNone(String header) {
        assertSays(read(header + "\n15000,1\n25000,2\n"), "No unit was recognised");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "radius (µm),f (kHz),error (kHz)\n20,90,2\n10,190,5\n",
                "Radius (µm),Frequency (kHz)\n10,190 ± 5\n20,90 ± 2\n",
                "Diameter (µm);Frequency\n20;(190,0 ± 5,0) kHz\n40;90 kHz ± 2000 Hz\n",
                "RADIUS (ΜM),F (KHZ)\n10,190 ± 5\n20,90 ± 2\n",
                "a_um f_kHz\n10 190(5)\n20 90.0(20)\n",
                "radius_um,radius_err,f_khz,f_err (Hz),amplitude\n10,1,190,5000,3\n20,1,90,2000,4\n",
                "Radius (Âµm),10,15,20\nFrequency (kHz),190 ± 5,,90 ± 2\n"
            })
    void frequenciesAgainstAnInputCarryTheirErrors(String text) {
        MeasuredRows reading = read(text);
        assertEquals(Optional.of(Input.RADIUS), reading.how().against());
        assertPoints(reading, 1e-5, 1.9e5, 2e-5, 9e4);
        assertArrayEquals(
                new double[] {5e3, 2e3},
                reading.rows().stream().mapToDouble(Sample::error).toArray(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Amplitude (µm),Error (nm) | 10  | 500      | 0.5
            Amplitude,Error (%)       | 10  | 5        | 0.5
            Level (dB),SD             | 20  | 0.434294 | 0.5
            PSD (V²/Hz),stdev         | 100 | 10       | 0.5
            Amplitude,Error           | 10  | 0        | 0
            Amplitude,phase_err       | 10  | 5        | 0
            """)
    void aSweepsErrorsAreBroughtToItsLinearValues(String names, double value, double error, double expected) {
        String row = "," + value + "," + error + "\n";
        assertEquals(
                expected,
                read("f," + names + "\n1" + row + "2" + row).rows().get(0).error(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | Velocity            | VELOCITY     | false
            ''                          | Magnitude (mm s^-1) | VELOCITY     | false
            ''                          | dB re 1 m/s         | VELOCITY     | false
            ''                          | PSD (nm²/Hz)        | DISPLACEMENT | false
            ''                          | Hydrophone (mV)     | SOUND        | false
            ''                          | Level (dB SPL)      | SOUND        | false
            ''                          | Volume change       | VOLUME       | false
            ''                          | Velocity (nm)       | DISPLACEMENT | true
            ''                          | Amplitude (V)       | DISPLACEMENT | true
            Quantity: velocity          | Amplitude (V)       | VELOCITY     | false
            Y unit: mm/s                | Amplitude           | VELOCITY     | false
            Laser vibrometer            | Amplitude           | VELOCITY     | true
            Display mode: normal        | Amplitude           | DISPLACEMENT | true
            Source: velocity-controlled | Amplitude           | VELOCITY     | true
            """)
    void theSignalComesFromTheNameTheUnitOrThePreamble(String preamble, String name, Signal signal, boolean assumed) {
        Measurement measured = read(preamble + "\nf," + name + "\n1,2\n2,3\n").measurement("");
        assertEquals(List.of(signal, assumed), List.of(measured.signal(), measured.signalAssumed()));
    }

    @Test
    void anAccelerationBecomesAVelocity() {
        Measurement measured = read("f,a (m/s²)\n1,2\n2,3\n").measurement("");
        assertEquals(Signal.VELOCITY, measured.signal());
        assertEquals(1 / Math.PI, measured.points().get(0).y(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            f,Ch 1 Magnitude,Ch 2 Magnitude/1,2,3/2,3,4 | 'Ch 1 Magnitude' (2) or 'Ch 2 Magnitude' (3)
            f,Drive amplitude,Ch2/1,2,3/2,3,4           | The amplitude could be
            f,Amplitude,Ch2/1,0.500,3/2,0.501,4         | The amplitude could be
            time,volts/1,2/2,3                          | export its spectrum
            3,1,5/1,4,2/2,2,9/1,3,1                     | No column reads as a frequency
            frequency,amplitude                         | No table
            f (rpm),amplitude/1,2/2,3                   | 'rpm', which is not known
            Start 25 kHz/f,amplitude/25,2/50,3          | could be Hz or kHz
            Size (µm),f (kHz)/10,190/20,85              | an amplitude, a radius or a depth
            Gauge pressure (kPa),f (kHz)/10,190/20,195  | add the ambient pressure
            f,amplitude/25,5,0,11/26,5,0,12             | commas may stand inside the numbers
            """)
    void whatIsAmbiguousOrNoTableIsRefused(String text, String words) {
        assertRefused(text.replace('/', '\n'), words);
    }

    private static String rows(int from, int to, String suffix) {
        return IntStream.range(from, to)
                .mapToObj(i -> 100 * i + " " + (i % 3 + 1) + suffix + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aSweepThatStartsAgainIsAnotherTableWithTheSameNames() {
        byte[] bytes =
                ("f/kHz amp\nStep 1\n" + rows(1, 13, "") + "\n" + rows(1, 11, "0")).getBytes(StandardCharsets.UTF_8);
        assertEquals(12, read(bytes).rows().size());
        assertSays(read(bytes), "choose another with --table");
        assertEquals(
                new Sample(1e5, 20, Double.NaN, 0), read(bytes, 2, null).rows().get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"f amp\n", "# range changed\n", "range changed\n", "\n\n"})
    void aSweepThatGoesOnAfterAnInterruptionIsOneTable(String interruption) {
        assertEquals(
                24,
                read("f amp\n" + rows(1, 13, "") + interruption + rows(13, 25, ""))
                        .rows()
                        .size());
    }

    @Test
    void aMissingCellBetweenSpacesDoesNotMoveThePhaseIntoItsPlace() {
        MeasuredRows reading = read("f amp phase\n" + rows(1, 5, " 90") + "500   90\n" + rows(6, 9, " 90"));
        assertEquals(7, reading.rows().size());
        assertSays(reading, "too many or too few cells: line 6");
    }

    @Test
    void aStrayByteHarmsOnlyItself() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write("Café\n".getBytes(StandardCharsets.ISO_8859_1));
        bytes.write("f,PSD (V/√Hz)\n1,4\n2,9\n".getBytes(StandardCharsets.UTF_8));
        assertPoints(read(bytes.toByteArray()), 1, 4, 2, 9);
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
        assertPointsOrSentence(Readings.damaged(bytes, random));
    }

    @Test
    void aNamedLastColumnMayBeEmpty() {
        Readings.assertPoints(
                Readings.read("Frequency (kHz),Level (nm),Drive pressure (Pa)\n1.5,0.3,\n2.5,0.4,\n"),
                1500,
                0.3,
                2500,
                0.4);
    }

    @Test
    void bareNumbersAmongKilohertzMayBeHertz() {
        Readings.assertPoints(
                Readings.read("Frequency,Level\n950,20 dB SPL\n1 kHz,40 dB SPL\n2 kHz,0 dB SPL\n"),
                950,
                10,
                1e3,
                100,
                2e3,
                1);
    }

    @Test
    void whatIsNotUnderstoodOrNotUsedIsNamed() {
        assertRefused("f (Hz) x1000,Amplitude\n1,2\n2,3\n", "has a factor, 'x1000'");
        assertSays(read("f,Level,Phase\n1,2,(5)\n2,3,(6)\n"), "No cell of 'Phase' reads as a number.");
        assertSays(read("f,Level,Phase\n1,2,(5)\n2,3,6\n3,4,7\n"), "is no number, in 1 of the rows.");
        assertSays(read("f,Level (dekabel)\n1,2\n2,3\n"), "'dekabel' was not understood");
        assertSays(
                read("f,Ch1 Gain,Temperature,Ch2 Phase\n1,2,20,5\n2,3,21,6\n"),
                "not used: the phase in 'Ch2 Phase', 'Temperature'.");
    }

    @Test
    void aLongListOfProseIsNotTakenForQuantitiesInRows() {
        String text = IntStream.range(1, 400)
                .mapToObj(i -> "radius of pit no" + i + "\t" + i + "\t2\t3\n")
                .collect(Collectors.joining());
        assertEquals(
                List.of(399),
                Readings.file(text.getBytes(StandardCharsets.UTF_8)).tables().stream()
                        .map(DataTable::rows)
                        .toList());
    }

    @Test
    void aCitifileIsNamedInAnyEncoding() {
        assertRefused("! note\nCITIFILE A.01.00\n1,2\n2,3\n".getBytes(StandardCharsets.UTF_16), "CITIfile");
    }
}
