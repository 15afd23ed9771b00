package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference.Row;
import gaspocket.units.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandsTest {
    @Test
    void solvePrintsThePapersFrequencies() {
        String out = Run.of("solve --P 20.5 --model potential").out();
        assertTrue(out.matches("(?s).*120\\.5 kHz.*273\\.6 kHz.*554\\.9 kHz.*"), out);
    }

    @Test
    void theColumnsAreAContract() {
        String columns =
                "model,azimuthal,mode,status,P,Oh,omega,beta,f,Q,frequency_hz,damping_per_s,radius_m,lambda,pressure_pa";
        assertEquals(
                columns, Run.of("solve --format csv").out().lines().findFirst().orElseThrow());
        assertTrue(Run.of("sweep --over kappa --from 1 --to 1.4 --format csv")
                .out()
                .startsWith(columns + ",kappa\n"));
    }

    @Test
    void pAndOhApplyLastAndDepthFollowsRadius() throws IOException {
        Row row = Run.csv("solve --P 100 --Oh 0.0303 --depth 10um --radius 20um --liquid ethanol")
                .get(0);
        assertEquals(2, row.number("lambda"));
        assertEquals(100 * 22.39e-3 / 40e-6, row.number("pressure_pa"), 1e-6);
        assertEquals(8.555756012, row.number("omega"), 1e-6);
    }

    @Test
    void anOverdampedRowHasNoNumbers() throws IOException {
        Row row = Run.csv("solve --Oh 1").get(2);
        assertEquals("overdamped", row.cells().get("status"));
        assertEquals("", row.cells().get("omega"));
        assertTrue(Run.of("solve --Oh 1 --format json").out().contains("\"omega\":null"));
    }

    @ParameterizedTest
    @CsvSource({
        "P, 0, 100000, --Oh 0.087",
        "P, 9000, 0, --model modified",
        "Oh, 0, 1, --P 3000",
        "radius, 0.00001, 0.0002, --thermal"
    })
    void aPointOnASweepEqualsThePointAlone(String input, double from, double to, String flags) throws IOException {
        List<Row> rows = Run.csv("sweep --over " + input + " --from " + from + " --to " + to + " --points 9 " + flags);
        assertEquals(27, rows.size());
        for (int i = 0; i < 9; i++) {
            List<Row> alone = Run.csv("solve --" + input + " " + Numbers.spaced(from, to, i, 9, false) + " " + flags);
            assertEquals(alone, rows.subList(3 * i, 3 * i + 3));
        }
    }

    @Test
    void aGermanLocaleChangesNothing() {
        List<String> lines =
                List.of("solve --radius 0,02mm", "solve --format csv", "solve --format json", "solve --P 1e6");
        List<Run> expected = lines.stream().map(Run::of).toList();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            assertEquals(expected, lines.stream().map(Run::of).toList());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void warningsGoToStandardError() {
        Run run = Run.of("solve --radius 2mm");
        assertEquals(0, run.exit());
        assertTrue(
                run.err().startsWith("Warning: The Bond number") && !run.out().contains("Bond"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --P abc                               | P must be a plain number, not 'abc'
            solve --P -1                                | from 0 to 100000, not -1
            solve --Oh NaN                              | not 'NaN'
            solve --radius 1bar                         | Radius must be a length
            solve --radius 0                            | Radius must be from
            solve --radius 1,000                        | ambiguous
            solve --Oh 2                                | at most 1
            solve --pressure 1GPa                       | P must be from 0 to 100000
            solve --P 1 --pressure 1bar                 | both set pressure
            solve --lambda 1 --depth 1um                | both set lambda
            solve --model honey                         | potential, modified, stokes or clean
            solve --modes 9                             | from 1 to 8, not 9
            solve --modes two                           | 'two' is not a whole number
            solve --method bessel --model clean         | no clean model
            solve --method bessel --terms 101           | from 1 to 100
            solve --model clean --azimuthal 1           | azimuthal order 0 only
            solve --thermal --kappa 1.4                 | heat conduction
            solve --frobnicate                          | '--frobnicate' is not expected
            solve --P                                   | --P
            solve -o /no/such/folder/modes.csv          | no such file or folder
            solve --session no-such.gaspocket           | Cannot open 'no-such.gaspocket': there is no such file
            sweep --over P --from 0 --to 10 --log       | above zero
            sweep --over Oh --from 1.1 --to 2           | at most 1
            sweep --over P --pressure 1bar              | both set pressure
            sweep --points 10000001                     | 10000000
            sweep --over radius                         | needs both
            dance                                       | The command must be
            """)
    void badInputGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }

    @Test
    void aRefusedRunLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("modes.csv"), "old");
        Run.of(List.of("sweep", "--over", "Oh", "--from", "2", "--to", "5", "-o", file.toString()))
                .assertRefused("at most 1");
        assertEquals("old", Files.readString(file));
        assertEquals(0, Run.of(List.of("solve", "-o", file.toString())).exit());
        assertEquals(Run.of("solve --format csv").out(), Files.readString(file));
    }

    @Test
    void helpListsEveryCommandAndFlagsAloneOpenTheWindow() {
        assertTrue(Run.of("--help").out().matches("(?s).*solve.*sweep.*figure.*"));
        assertTrue(Run.of("sweep --help").out().contains("--over"));
        assertTrue(Run.of("--version").out().matches("Gas Pocket Explorer \\d+\\.\\d+\\.\\d+\n"));
        assertTrue(Run.of("--model modified").out().contains("model=modified"));
    }

    @Test
    void aWindowKeepsTheDepthThatAFlagGave() {
        assertTrue(Run.of("--depth 20um").out().contains("radius_keeps_depth=true"));
        assertFalse(Run.of("--lambda 2").out().contains("radius_keeps_depth=true"));
    }

    @Test
    void aDashIsStandardOutput() {
        assertEquals(
                Run.of("solve --format csv").out(),
                Run.of("solve --format csv -o -").out());
    }
}
