package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeckCommandsTest {
    @Test
    void theFlagsAddTheirColumnsAndHoldWhileTheRadiusMoves() throws IOException {
        List<Reference.Row> rows =
                Run.csv("sweep --over radius --from 3um --to 6um --points 2 --modes 1 --neck 8.4um --volume 2.7pL");
        for (Reference.Row row : rows) {
            assertEquals(8.4e-6, row.number("neck_m"), 1e-17);
            assertEquals(2.7e-15, row.number("volume_m3"), 1e-25);
        }
        assertFalse(Run.csv("solve").get(0).cells().containsKey("neck_m"));
    }

    @Test
    void aDesignVariesTheVolume() throws IOException {
        assertEquals(
                6e4,
                Run.csv("design --frequency 60kHz --vary volume --neck 15um --cavity sphere")
                        .get(0)
                        .number("frequency_hz"),
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve --neck 0.1um                      | 150 nm to 1.5 mm
            solve --neck -1um                       | A neck must be 0, or
            solve --neck 5um --bulge 61             | from −60° to 60°
            solve --cavity sphere                   | narrower than its mouth
            solve --neck 5um --model modified       | needs a pit with no neck
            solve --neck 5um --azimuthal 1          | needs a pit with no neck
            solve --volume 1pL --depth 4um          | give one of them
            solve --volume 1m3                      | the volume must be from
            """)
    void badInputGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }
}
