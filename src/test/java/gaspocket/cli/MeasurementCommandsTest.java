package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasurementCommandsTest {
    @TempDir
    Path folder;

    private String sweep() throws IOException {
        Path file = folder.resolve("R&D-sweep.csv");
        StringBuilder text = new StringBuilder("f (kHz);level (dB)\n");
        for (Reference.Row row : Run.csv("response --depth 22um --from 30kHz --to 300kHz --points 40")) {
            text.append(row.number("frequency_hz") / 1e3)
                    .append(';')
                    .append(20 * Math.log10(7 * row.complex("centre").abs()))
                    .append('\n');
        }
        return Files.writeString(file, text.toString().replace('.', ',')).toString();
    }

    @Test
    void fitGivesARowForEachInputAndThenTheGain() throws IOException {
        List<Reference.Row> rows = Run.csv("fit " + sweep() + " --vary depth --from 50kHz");
        assertEquals(
                List.of("depth_m", "gain"),
                rows.stream().map(row -> row.cells().get("parameter")).toList());
        assertEquals(22e-6, rows.get(0).number("value"), 1e-10);
        assertEquals(7, rows.get(1).number("value"), 1e-4);
    }

    @Test
    void aFigureCarriesThePointsScaledOntoItsCurveAndTheirNameAsText() throws Exception {
        String command =
                "figure response --depth 22um --dimensionless --data " + sweep() + " -o " + folder.resolve("figure");
        assertEquals(0, Run.of(command + ".csv").exit());
        List<Reference.Row> points = Reference.rows(Files.readString(folder.resolve("figure.csv"))).stream()
                .filter(row -> row.cells().get("series").contains("sweep.csv"))
                .toList();
        assertEquals(40, points.size());
        double exact = Solver.of(FlowModel.STOKES)
                .response(
                        Pocket.DEFAULT.with(Parameter.DEPTH, 22e-6),
                        points.get(9).number("x"))
                .shape()
                .elevation(0)
                .abs();
        assertEquals(exact, points.get(9).number("y"), 3e-3 * exact);
        assertEquals(0, Run.of(command + ".svg").exit());
        assertTrue(Files.readString(folder.resolve("figure.svg")).contains("R&amp;D-sweep.csv"));
    }

    @Test
    void theFigureOfAFitHasNoResidualsAtTheTruePocketAndTakesItsPointsFromTheRange() throws IOException {
        Path file = folder.resolve("fit.csv");
        Run run = Run.of("figure fit --depth 22um --x-range 100:400 --data " + sweep() + " -o " + file);
        assertEquals(0, run.exit(), run.err());
        List<Reference.Row> residuals = Reference.rows(Files.readString(file)).stream()
                .filter(row -> row.cells().get("series").equals("residual"))
                .toList();
        assertTrue(residuals.size() > 10 && residuals.get(0).number("x") >= 1e5);
        residuals.forEach(row -> assertEquals(0, row.number("y"), 1e-4));
        Run.of("figure fit -o " + file).assertRefused("needs a sweep");
    }

    @Test
    void frequenciesTurnTheChartToTheirInput() throws IOException {
        Path table = Files.writeString(folder.resolve("=1+1.csv"), "depth (µm),f (kHz)\n10,130\n20,105\n");
        assertEquals(
                0,
                Run.of("figure frequency --data " + table + " -o " + folder.resolve("f.csv"))
                        .exit());
        String data = Files.readString(folder.resolve("f.csv"));
        assertTrue(data.contains("=1+1.csv,depth_m,2e-5,frequency_hz,105000") && !data.contains("\n="), data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary bulge,depth,radius,pressure | one, two or three
            --vary depth --to 32kHz            | at least 4 frequencies
            --vary bulge --model modified      | flat meniscus
            --vary depth --x-unit mm           | not a unit of frequency
            """)
    void aFitThatCannotBeDoneIsRefused(String flags, String words) throws IOException {
        Run run = Run.of("fit " + sweep() + " " + flags);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(words) && run.out().isEmpty(), run.err());
    }
}
