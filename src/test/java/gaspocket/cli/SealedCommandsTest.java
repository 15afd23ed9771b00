package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.io.session.SessionFile;
import gaspocket.rules.Input;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SealedCommandsTest {
    @TempDir
    Path folder;

    private static List<Double> column(String line, String name) throws IOException {
        return Run.csv(line).stream().map(row -> row.number(name)).toList();
    }

    @Test
    void theOtherFlagsDescribeThePitThatIsSealedWhereverTheyAreWritten() throws IOException {
        String pit = " --radius 2um --lambda 0.2 --bulge 20 --modes 1";
        assertEquals(
                -16.64055,
                column("solve --pressure 150kPa --sealed-at 100kPa" + pit, "bulge_deg")
                        .get(0),
                1e-3);
        assertEquals(List.of(20.0), column("solve --sealed-at 300kPa" + pit, "bulge_deg"));
        assertEquals(List.of(3e5), column("solve --sealed-at 300kPa" + pit, "pressure_pa"));
    }

    @Test
    void aSweepOfPressureOrOfPMovesTheBulgeAndRefusesRowsBeyondTheRim() throws IOException {
        String sealed = "sweep --sealed-at 100kPa --advancing 110 --modes 1 --points 3 ";
        List<Reference.Row> rows = Run.csv(sealed + "--over pressure --from 90kPa --to 130kPa");
        assertEquals(
                List.of("ok", "ok", "refused"),
                rows.stream().map(row -> row.cells().get("status")).toList());
        assertEquals(17.27511, rows.get(0).number("bulge_deg"), 1e-3);
        assertEquals("", rows.get(2).cells().get("bulge_deg"));
        assertTrue(column(sealed + "--from 18 --to 22", "bulge_deg").get(2) < 0);
    }

    @Test
    void aSweepOfTheBulgeIsOfTheOneWithWhichItIsSealed() throws IOException {
        String line = "sweep --over bulge --from 0 --to 20 --points 2 --modes 1 --sealed-at 100kPa --pressure 120kPa";
        assertEquals(List.of(0.0, 20.0), column(line, "filled_deg"));
        assertEquals(-29.05983, column(line, "bulge_deg").get(0), 1e-3);
    }

    @Test
    void dissolveAddsTwoColumnsToThoseOfSolveAndSaysHowItEnds() throws IOException {
        String line = "dissolve --saturation 80% --advancing 110 --modes 1 --points 5";
        Run run = Run.of(line + " --format csv");
        assertEquals(
                Run.of("solve --format csv").out().lines().findFirst().orElseThrow() + ",time_s,bulge_deg",
                run.out().lines().findFirst().orElseThrow());
        assertEquals(
                "This pocket lasts 2.74 s: the meniscus comes off its rim at −20°, and the liquid runs in.",
                run.err().strip());
        assertEquals(-20, column(line, "bulge_deg").get(4), 1e-6);
        assertEquals(List.of(0.0, 0.5, 1.0, 1.5, 2.0), column(line + " --until 2s", "time_s"));
        assertEquals("refused", Run.csv(line + " --until 3").get(4).cells().get("status"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--saturation 0.98|comes to rest at a bulge of −11.9°|3",
                "--saturation 1|is at rest|3",
                "--saturation 1.2|the limit of the model|3",
                "--saturation 1.2 --receding 140|the gas spreads|3",
                "--saturation 0.5 --lambda 10|touches the bottom|3",
                "--saturation 0.5 --advancing 90|lasts 0 s|1"
            })
    void everyEndingHasItsRowsAndItsSentence(String flags, String words, int rows) throws IOException {
        Run run = Run.of("dissolve --points 3 --modes 1 --format csv " + flags);
        assertTrue(run.err().contains(words) && run.err().lines().count() == 1, run.err());
        assertEquals(
                Collections.nCopies(rows, "ok"),
                Reference.rows(run.out()).stream()
                        .map(row -> row.cells().get("status"))
                        .toList());
    }

    @Test
    void onlyAContactAngleAddsTheDepinningPressure() throws IOException {
        assertEquals(
                2450.78,
                column("response --frequency 116kHz --advancing 110", "depinning_pa")
                        .get(0),
                0.1);
        assertFalse(Run.of("response --sealed-at 100kPa --format csv").out().contains("depinning"));
        assertTrue(Run.atTerminal("response --frequency 116kHz --advancing 110")
                .out()
                .contains("2.451 kPa"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve --advancing 180|above 0° and below 180°",
                "solve --receding 0|above 0° and below 180°",
                "solve --advancing 100 --receding 120|at most the advancing angle, 100°",
                "solve --advancing 80|at 10°, and the liquid runs in",
                "solve --bulge 40 --neck 5um --receding 60|at 30°, and the gas spreads",
                "solve --sealed-at 100kPa --pressure 90kPa --advancing 80|with which it is sealed",
                "solve --sealed-at 100kPa --pressure 200kPa|up to 177.9 kPa",
                "solve --sealed-at 100kPa --P 0|down to 50.27 kPa",
                "response --sealed-at 100kPa --pressure 120kPa --advancing 110|up to 113.1 kPa, which is 1.34 m deeper",
                "solve --sealed-at 0|from 1 Pa",
                "solve --time 1|needs --saturation",
                "dissolve|needs --saturation",
                "dissolve --saturation -0.1|from 0 to 10",
                "dissolve --saturation 0.5 --until 0|above zero",
                "dissolve --saturation 0.5 --liquid seawater|no solubility for seawater",
                "dissolve --saturation 0.5 --gas co2|carbon dioxide dissolves too fast",
                "dissolve --saturation 0.5 --array 2x2 --pitch 60um|one pit alone",
                "response --advancing 110 --method bessel|try --method jacobi",
                "solve --sealed-at 100kPa --pressure 110kPa --model modified|or --pressure 100kPa"
            })
    void aRefusalNamesItsLimit(String line, String words) {
        Run.of(line).assertRefused(words);
    }

    private List<Reference.Row> figure(String flags) throws IOException {
        Path file = folder.resolve("figure.csv");
        Run run = Run.of("figure frequency --modes 1 --compare none -o " + file + " " + flags);
        assertEquals(0, run.exit(), run.err());
        return Reference.rows(Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource({"'', pressure_pa, 50267, 177872", "' --over P', P, 10.329, 36.549"})
    void aSealedChartSpansThePocketsRangeWithTheOpenPitBehindIt(String over, String quantity, double least, double most)
            throws IOException {
        Map<String, DoubleSummaryStatistics> spans = figure("--sealed-at 100kPa" + over).stream()
                .filter(row -> row.cells().get("x_quantity").equals(quantity)
                        && !row.cells().get("y").isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.cells().get("series"), Collectors.summarizingDouble(row -> row.number("x"))));
        assertEquals(Set.of("mode 0, Stokes", "mode 0, not sealed"), spans.keySet());
        for (DoubleSummaryStatistics span : spans.values()) {
            assertEquals(1, span.getMin() / least, 1e-4);
            assertEquals(1, span.getMax() / most, 1e-4);
        }
    }

    @Test
    void aChartAgainstTimeTakesUntil() throws IOException {
        List<Reference.Row> rows = figure("--over time --saturation 0.5 --until 2");
        assertEquals(2, rows.get(rows.size() - 1).number("x"));
        assertEquals(
                column("dissolve --saturation 0.5 --until 2 --points 2 --modes 1", "frequency_hz")
                        .get(1),
                rows.get(rows.size() - 1).number("y"),
                1);
    }

    @Test
    void aSessionKeepsTheSealAndItsFlagsActOnTheSameGas() throws IOException {
        Path file = folder.resolve("sealed.gaspocket");
        Session saved = PocketPreset.SEALED
                .appliedTo(Session.INITIAL)
                .with(Input.SEALED_BULGE, 5)
                .with(Input.TIME, 0.5);
        SessionFile.write(saved, file);
        assertEquals(saved, SessionFile.read(file));
        assertEquals(
                -29.05983,
                column("solve --modes 1 --time 0 --bulge 0 --pressure 120kPa --session " + file, "bulge_deg")
                        .get(0),
                1e-3);
    }

    @Test
    void withNoOtherSealThePitIsSealedAtThePressureThatPGivesIt() throws IOException {
        assertEquals(
                List.of(0.0, 0.0),
                column("dissolve --P 200 --saturation 1 --until 1 --points 2 --modes 1", "bulge_deg"));
    }
}
