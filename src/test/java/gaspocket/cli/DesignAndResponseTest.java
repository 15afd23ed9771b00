package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference.Row;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignAndResponseTest {
    @ParameterizedTest
    @CsvSource({
        "radius, 200000, 0, --model stokes",
        "radius, 5000, 1, --model clean --thermal --radiation",
        "radius, 3000000, 0, --liquid ethanol",
        "radius, 40000, 5, --model potential --azimuthal 2",
        "depth, 200000, 0, --thermal",
        "depth, 70000, 0, --model modified",
        "pressure, 450000, 1, --model stokes",
        "pressure, 2000000, 0, --Oh 0.3"
    })
    void designThenSolveReturnsTheTarget(String vary, int hertz, int mode, String flags) throws IOException {
        Map<String, String> design = Run.csv(
                        "design --vary " + vary + " --frequency " + hertz + " --mode " + mode + " " + flags)
                .get(0)
                .cells();
        Row solved = Run.csv(
                        "solve --modes " + Math.max(3, mode + 1) + " --radius " + design.get("radius_m") + " --lambda "
                                + design.get("lambda") + " --pressure " + design.get("pressure_pa") + " " + flags)
                .get(mode);
        assertEquals(hertz, solved.number("frequency_hz"), 1e-9 * hertz);
    }

    @Test
    void aDepthThatIsGivenIsHeldWhileTheRadiusVaries() throws IOException {
        Row row = Run.csv("design --frequency 200kHz --depth 20um").get(0);
        assertEquals(20e-6, row.number("radius_m") / row.number("lambda"), 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design --frequency 300kHz --vary depth                     | above its plateau, and it reaches from 61.67 kHz to 231.4 kHz
            design --frequency 10kHz --vary pressure                   | it reaches from 61.66 kHz
            design --frequency 400kHz --vary radius --viscosity 10cP --pressure 100bar | jumps to another branch
            design --frequency 1MHz --vary pressure --azimuthal 1      | it stays at
            design --frequency 1MHz --vary depth --Oh 1 --mode 2       | overdamped
            design --frequency 1MHz --vary depth --Oh 5                | at most 1
            design --frequency -5                                      | above zero
            design --frequency 1MHz --vary density                     | neck, pressure or pitch
            design --frequency 1MHz --vary depth --lambda 2            | both set lambda
            response --omega 5.14877296 --P 20.5 --model potential     | without bound
            response --omega 50000 --model potential                    | did not converge
            response --omega 5 --azimuthal 1                           | order 0 only
            response --omega 5 --Oh 101                                | from 0 to 100
            response --omega -1                                        | must be from 0
            response --from 1kHz                                       | both --from and --to
            response --omega 5 --amplitude 3um                         | must be a pressure
            figure flow --azimuthal 1 -o flow.png                      | m = 0 only
            """)
    void whatHasNoAnswerIsExplained(String line, String words) {
        Run.of(line).assertRefused(words);
    }

    @Test
    void responseRowsHaveTheirColumnsAndUnits() throws IOException {
        assertTrue(Run.of("response --omega 5 --format csv")
                .out()
                .startsWith("omega,frequency_hz,centre_re,centre_im,H_re,H_im,amplitude_m,phase_deg\n"));
        List<Row> rows = Run.csv("response --from 0 --to 1MHz --points 5 --amplitude 2kPa --P 20.5");
        assertEquals(250_000, rows.get(1).number("frequency_hz"), 1e-5);
        assertEquals(2 / 28.5 * 2000 * 15e-6 * 15e-6 / 0.073, rows.get(0).number("amplitude_m"), 1e-17);
        assertEquals(180, rows.get(0).number("phase_deg"));
    }

    @Test
    void aLoudDriveIsAnsweredWithAWarning() {
        Run run = Run.of("response --omega 5 --amplitude 1kPa");
        assertEquals(0, run.exit());
        assertTrue(run.err().contains("a tenth of the radius"));
    }

    @Test
    void aDesignThatSoundHardlyDrivesSaysSo() {
        String flags = " --frequency 5kHz --vary radius --thermal --radiation --format csv";
        assertTrue(Run.of("design" + flags).err().matches("(?s).*not the loudest.* mode 1, at 9\\.3 kHz.*"));
        assertEquals(
                "", Run.of("design --frequency 200kHz --thermal --format csv").err());
        Run.of("design --mode quietest" + flags).assertRefused("or loudest");
    }

    @ParameterizedTest
    @CsvSource({
        "radius, 5000, --thermal --radiation",
        "radius, 200000, --model clean",
        "pressure, 300000, --model stokes"
    })
    void theLoudestDesignRespondsMostAtItsTarget(String vary, double hertz, String flags) throws IOException {
        Row design = Run.csv("design --mode loudest --vary " + vary + " --frequency " + hertz + " " + flags)
                .get(0);
        assertEquals(hertz, design.number("frequency_hz"), 1e-6 * hertz);
        Row peak = Collections.max(
                Run.csv("response --log --points 300 --from " + hertz / 4 + " --to " + 4 * hertz + " --radius "
                        + design.number("radius_m") + " --pressure " + design.number("pressure_pa") + " " + flags),
                Comparator.comparingDouble(row -> row.complex("H").abs()));
        assertEquals(hertz, peak.number("frequency_hz"), 0.02 * hertz);
    }
}
