package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingCommandTest {
    @Test
    void aRowHasTheJetInSiAndTheVelocityAtAPoint() throws IOException {
        Reference.Row row = Run.csv("streaming --P 20.5 --Oh 0.0303 --omega 5 --amplitude 200Pa --r 1.5 --z 0.8")
                .get(0);
        double unit = Math.pow(200 * 15e-6 / 0.073, 2) * Math.sqrt(0.073 / (1000 * 15e-6));
        assertEquals(row.number("jet") * unit, row.number("jet_m_per_s"), 1e-12);
        assertEquals(row.number("circulation") * unit * 15e-6 * 15e-6, row.number("circulation_m3_per_s"), 1e-21);
        assertEquals(-0.02663, row.number("u_z"), 1e-3);
    }

    @Test
    void aRangeLeavesAGapWhereItIsNotResolved() {
        Run run = Run.of("streaming --from 100kHz --to 5MHz --points 2 --amplitude 10Pa --thermal --format csv");
        assertTrue(
                run.exit() == 0
                        && run.out().endsWith(",,\n")
                        && run.err().lines().count() == 1,
                run.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            streaming --model potential             | no boundary layer
            streaming --model modified              | no boundary layer
            streaming --array 2x2 --pitch 60um      | one pit alone
            streaming --Oh 0.003 --omega 35         | too thin
            streaming --Oh 0                        | too thin
            streaming --omega 0                     | in place of --omega
            streaming --r 0.5                       | both --r and --z
            streaming --r 1.02 --z 0.03             | within 0.1 radii
            streaming --r 2 --z -0.5                | in the gas or the solid
            """)
    void badInputGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }
}
