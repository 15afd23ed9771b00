package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossNoteTest {
    private static final String FIT = "fit src/test/resources/bench/clean.csv";

    private static List<String> notes(Run run) {
        assertEquals(0, run.exit(), run.err());
        return run.err().lines().filter(line -> line.contains("left out, and")).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "design --frequency 200kHz | mode 0's Q from 8.9 to 6.8. Add --thermal to include it.",
                "response --frequency 116kHz | the amplitude at 116 kHz by 38 %.",
                "response --from 16kHz --to 316kHz --points 4 | the amplitude at 116 kHz by 38 %.",
                "streaming --frequency 116kHz | the jet's speed at 116 kHz 2.6-fold.",
                "streaming --from 66kHz --to 166kHz --points 3 | the jet's speed at 116 kHz 2.6-fold.",
                "design --frequency 20kHz --array 20x20 --pitch 90um | Add --thermal --radiation to include them.",
                FIT
                        + " --vary viscosity,depth | from 10.2 to 6.4. That biases the fitted values. Fit again with --thermal.",
                FIT + " --vary kappa --depth 25um | Fit again with --thermal, and without varying kappa."
            })
    void oneLineGivesTheNumberUntilTheLossesAreOn(String command, String words) {
        List<String> notes = notes(Run.of(command + " --format csv"));
        assertEquals(1, notes.size(), notes.toString());
        assertTrue(notes.get(0).contains(words), notes.get(0));
        assertEquals(List.of(), notes(Run.of(command.replace("kappa", "viscosity") + " --thermal --radiation")));
    }

    @Test
    void solveSaysItAtATerminalOnly() {
        assertEquals(
                List.of(
                        "Heat conduction is left out, and would lower mode 0's Q from 10.8 to 6.8. Add --thermal to include it."),
                notes(Run.atTerminal("solve")));
        assertEquals("", Run.of("solve").err());
    }

    @Test
    void nothingIsSaidWhereTheyDoNotMatter() {
        assertEquals("", Run.atTerminal("solve --thermal").err());
        assertEquals("", Run.atTerminal("solve --radius 1um").err());
        assertEquals("", Run.of("response --frequency 1kHz").err());
        assertEquals(List.of(), notes(Run.of("design --frequency 3MHz")));
    }

    @Test
    void aPeakThatOnlyMovesIsJudgedOnItsFlank() {
        assertEquals(
                List.of(
                        "Heat conduction is left out, and would raise the amplitude at 106.6 kHz by 78 %. Add --thermal in place of --kappa to include it."),
                notes(Run.of("response --from 10kHz --to 1MHz --log --liquid ethanol --kappa 1.4")));
    }

    @Test
    void aModeIsFollowedWhereHeatSwapsTheLabels() {
        assertTrue(notes(Run.atTerminal("solve --radius 300um --lambda 5 --liquid ethanol --modes 8"))
                .get(0)
                .contains("raise mode 4's frequency from 14.77 kHz to 15.9 kHz"));
    }
}
