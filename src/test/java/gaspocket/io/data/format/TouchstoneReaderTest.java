package gaspocket.io.data.format;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.io.data.MeasuredRows;
import gaspocket.io.data.Readings;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TouchstoneReaderTest {
    /** In each, S21 is 10 at 1 kHz and 100 at 2 kHz, with a phase of 90°. */
    static List<String> files() {
        return List.of(
                "! two-port\n# kHz S MA R 50\n1 1 0 10 90 3 0 4 0 ! remark\n2 2 0 100 90 4 0 5 0\n! noise\n1 2.5 0.5 45 10\n",
                "#hz db s r 75\n# GHz S RI\n1e3 1 0 20 90 3 0 4 0\n2e3 2 0 40 90 4 0 5 0\n",
                "# S RI\n1e-6 1 0 2 0 3 0\n 0 10 5 0 6 0\n 7 0 8 0 9 0\n2e-6 1 0 2 0 3 0\n 0 100 5 0 6 0\n 7 0 8 0 9 0\n",
                """
                [Version] 2.0
                # kHz S MA R 50
                [Number of Ports] 2
                [Two-Port Data Order] 12_21
                [Reference]
                50 75
                [Network Data]
                1 1 0 3 0
                10 90 4 0
                2 2 0 4 0 100 90 5 0
                [Noise Data]
                1 2 3 4 5
                [End]
                """,
                "[Version] 2.0\n# kHz S MA\n[Number of Ports] 2\n[Matrix Format] Lower\n[Network Data]\n1 1 0 10 90 4 0\n2 2 0 100 90 5 0\n");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aParameterIsFoundByItsName(String text) {
        MeasuredRows reading = read(text.getBytes(UTF_8), null, "s21");
        assertPoints(reading, 1e3, 10, 2e3, 100);
        assertEquals(90, reading.rows().get(0).phase(), 1e-12);
    }

    @Test
    void whatIsUnclearOrBrokenIsRefused() {
        assertRefused(files().get(0), "'S11' (2), 'S21' (4), 'S12' (6) or 'S22' (8)");
        assertRefused("# kHz S MA R 50\n1 1 0\n2 2\n", "cut short");
        assertRefused("# kHz S MA R 50\n1 1 0\n2 x 0\n", "Line 3 has 'X 0'");
    }

    @Test
    void aFileThatHasLostItsLineBreaksIsRefusedBeforeTheRestIsRead() {
        String numbers = "1 1 0 ".repeat(100) + "never-reached";
        assertRefused("# kHz S MA R 50\n" + numbers, "Line 2 has more numbers than one frequency");
        assertRefused("[Version] 2.0\n# kHz S MA R 50 " + numbers, "option line runs on into the data");
    }

    @Test
    void aRowOfUnitsInACommentIsNoOptionLine() {
        assertPoints(read("# kHz dB\n1 20\n2 40\n"), 1e3, 10, 2e3, 100);
    }

    @Property(tries = 1500, seed = "41")
    void anyDamageGivesPointsOrOneSentence(@ForAll long seed) {
        Random random = new Random(seed);
        Readings.assertPointsOrSentence(
                Readings.damaged(files().get(random.nextInt(files().size())).getBytes(UTF_8), random));
    }

    @Test
    void onlyVersion1NormalisesImpedanceAndAdmittance() {
        assertPoints(read("# kHz Z MA R 50\n1 2 0\n2 4 0\n"), 1e3, 100, 2e3, 200);
        assertPoints(read("# kHz Y MA R 5e-01\n1 2 0\n2 4 0\n"), 1e3, 4, 2e3, 8);
        assertPoints(
                read("[Version] 2.0\n# kHz Z MA R 50\n[Number of Ports] 1\n[Network Data]\n1 2 0\n2 4 0\n"),
                1e3,
                2,
                2e3,
                4);
    }

    @Test
    void halfAMatrixIsMirrored() {
        assertPoints(read(files().get(4).getBytes(UTF_8), null, "s12"), 1e3, 10, 2e3, 100);
    }
}
