package gaspocket.io.data.format;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.assertSays;
import static gaspocket.io.data.Readings.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.Readings;
import gaspocket.physics.Signal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniversalFileReaderTest {
    private static final String UNITS = "    -1\n   164\n         1SI\n  1.0D+00  1.0D+00  1.0D+00\n    -1\n";

    /** Two points of velocity, at 1 and 3 kHz if they are evenly spaced. */
    private static String record(int function, int type, int even, String data) {
        String axis = "%10d    0    0    0 %-20s %-20s\n";
        return "    -1\n    58\nSpectrum\nPoint 1\n\nNONE\nNONE\n"
                + String.format(
                        "%5d         1    1         0 NONE               1   3 NONE               1   3\n", function)
                + String.format("%10d         2%10d  1.00000e+00  2.00000e+00  0.00000e+00\n", type, even)
                + (function == 1 ? String.format(axis, 17, "Time", "s") : String.format(axis, 18, "NONE", "kHz"))
                + String.format(axis, 11, "Vib", "m/s")
                + String.format(axis, 0, "NONE", "NONE").repeat(2)
                + data + "\n    -1\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | 2 | 1 | 5.0 10.0 0.0 0.0 0.0 0.0
            12 | 4 | 0 | 1.0 5.0D+00 3.0 1.0D+01
            4  | 5 | 1 | 3.00000E+00-4.00000E+00-6.00000E+00 8.00000E+00
            4  | 6 | 0 | 1.0 3.0 4.0 3.0 6.0 8.0
            9  | 2 | 1 | 25.0 100.0
            """)
    void eachFormOfDataIsRead(int function, int type, int even, String data) {
        MeasuredRows reading = read(UNITS + record(function, type, even, data));
        assertPoints(reading, 1e3, 5, 3e3, 10);
        assertEquals(Signal.VELOCITY, reading.measurement("").signal());
    }

    @Test
    void theFirstSpectrumIsTakenAndTheOthersCanBeChosen() {
        String file =
                record(1, 2, 1, "1 2") + record(6, 2, 1, "0.9 1") + record(12, 2, 1, "3 4") + record(12, 2, 1, "5 6");
        assertPoints(read(file), 1e3, 3, 3e3, 4);
        assertSays(read(file), "4 tables; table 3");
        assertPoints(read(file.getBytes(UTF_8), 4, null), 1e3, 5, 3e3, 6);
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertRefused(record(1, 2, 1, "1 2"), "export its spectrum");
        assertRefused(record(12, 5, 1, "1 2 3"), "should have 4 numbers, and has 3");
        assertRefused(UNITS, "no dataset 58");
        assertRefused(UNITS + "    -1\n    58b     1     2          11\n\0\0\0\0\0\0", "binary Universal File");
    }

    @Property(tries = 1500, seed = "42")
    void anyDamageGivesPointsOrOneSentence(@ForAll long seed) {
        Readings.assertPointsOrSentence(Readings.damaged(
                (UNITS + record(4, 6, 0, "1.0 3.0 4.0 3.0 6.0 8.0")).getBytes(UTF_8), new Random(seed)));
    }

    @Test
    void aLabelThatContradictsItsCodeIsSaid() {
        MeasuredRows reading = read(
                record(12, 2, 1, "3 4").replace("Vib         ", "Displacement").replace("m/s", "   "));
        assertSays(reading, "code says velocity and its label says 'Displacement'; the code was taken");
        assertTrue(reading.measurement("").signalAssumed());
    }

    @Test
    void aSquaredTypeYieldsToARootAndIsSaidToOutweighAPlainUnit() {
        assertPoints(read(record(9, 2, 1, "4 9").replace("m/s     ", "m/s/rtHz")), 1e3, 4, 3e3, 9);
        assertSays(read(record(9, 2, 1, "4 9")), "the type counts");
    }

    @Test
    void aRecordOfPhasesIsNoAmplitude() {
        String phases = record(12, 2, 1, "90 80")
                .replace("11    0    0    0 Vib  ", " 0    0    0    0 Phase")
                .replace("m/s", "deg");
        assertPoints(read(phases + record(12, 2, 1, "3 4")), 1e3, 3, 3e3, 4);
    }
}
