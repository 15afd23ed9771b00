package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayCommandsTest {
    private static final String CHIP = " --array 10x10 --pitch 60um";

    @Test
    void modeRowsGainTheArraysColumns() throws IOException {
        List<Reference.Row> rows = Run.csv("solve" + CHIP);
        assertEquals(1, rows.size());
        assertEquals(59144.71, rows.get(0).number("frequency_hz"), 0.01);
        assertTrue(
                String.join(",", rows.get(0).cells().keySet()).endsWith("pressure_pa,rows,columns,pitch_m,pattern,g"));
        assertTrue(Run.of("solve" + CHIP).err().contains("0.2 % in frequency"));
        assertEquals(
                rows,
                Run.csv("sweep --over pitch --from 60um --to 90um --points 2 --array 10x10")
                        .subList(0, 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "radius --pitch 60um",
                "pitch",
                "depth --pitch 60um --mode loudest --radiation",
                "pitch --mode loudest"
            })
    void aDesignWithinAnArraySolvesBackToItsTarget(String flags) throws IOException {
        Reference.Row design = Run.csv("design --frequency 50kHz --array 20x20 --vary " + flags)
                .get(0);
        Reference.Row solved = Run.csv("solve --array 20x20 --pitch " + design.number("pitch_m") + " --radius "
                        + design.number("radius_m") + " --lambda " + design.number("lambda")
                        + (flags.contains("radiation") ? " --radiation" : ""))
                .get(0);
        assertEquals(5e4, solved.number("frequency_hz"), 0.05);
    }

    @Test
    void aResponseIsTheMeanOverThePits() throws IOException {
        assertEquals(
                0.5538817,
                Run.csv("response --omega 4 --array 3x3 --pitch 60um").get(0).number("centre_re"),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --array 101x2 --pitch 60um           | from 1 to 100
            solve --array 0x2 --pitch 60um             | from 1 to 100
            solve --array 10 --pitch 60um              | rows x columns
            solve --array 99999999999x2 --pitch 60um   | rows x columns
            solve --array 2x2                          | both --array and --pitch
            solve --pitch 60um                         | both --array and --pitch
            solve --array 2x2 --pitch 30um             | at least 2.2 radii
            response --array 2x2 --pitch 30um          | at least 2.2 radii
            solve --array 2x2 --pitch 60um --pattern 4 | from 0 to 3
            solve --array 2x2 --pitch 2cm --radiation  | wavelengths
            pluck --array 2x2 --pitch 60um             | one pit alone
            """)
    void aBadArrayGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }
}
