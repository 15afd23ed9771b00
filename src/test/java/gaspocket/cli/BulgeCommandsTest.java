package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulgeCommandsTest {
    @Test
    void theFlagAddsItsColumnAndZeroGivesTheFlatNumbers() throws IOException {
        Map<String, String> zero =
                new HashMap<>(Run.csv("solve --bulge 0").get(0).cells());
        assertEquals("0", zero.remove("bulge_deg"));
        assertEquals(Run.csv("solve").get(0).cells(), zero);
        assertEquals(
                Run.csv("solve --bulge -30°"),
                Run.csv("sweep --over bulge --from -30deg --to 0.5rad --points 2")
                        .subList(0, 3));
    }

    @Test
    void aDesignWithABulgeReachesItsTarget() throws IOException {
        assertEquals(
                5e4,
                Run.csv("design --frequency 50kHz --bulge 60 --mode loudest")
                        .get(0)
                        .number("frequency_hz"),
                0.1);
    }

    @Test
    void anArrayOfBulgesSaysThatItsErrorsAreForFlatMenisci() {
        assertTrue(Run.of("solve --array 2x2 --pitch 60um --bulge 30").err().contains("measured for flat menisci"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --bulge 91                      | from −70° to 90°
            solve --bulge -60 --depth 5um         | reaches the bottom
            response --bulge -60 --pressure 5kPa  | above zero; try --bulge 0
            solve --bulge 30 --model modified     | needs a flat meniscus
            solve --bulge 30 --method bessel      | needs a flat meniscus
            solve --bulge 30 --azimuthal 1        | needs a flat meniscus
            figure flow --bulge 30 --field pressure -o a.png | needs a flat meniscus
            figure response --bulge 30 --Oh 1e-9 -o a.png | too thin to resolve
            solve --bulge 30 --P 2e5              | the most allowed
            solve --bulge 30 --terms 40           | at most 24
            """)
    void aBulgeThatCannotBeSolvedGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }
}
