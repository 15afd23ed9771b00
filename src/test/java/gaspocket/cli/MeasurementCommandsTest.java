package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Signal;
import gaspocket.physics.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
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

    @Test
    void standardInputIsRead() throws IOException {
        String text = Files.readString(Path.of(sweep()));
        Run run = Run.of(List.of("inspect", "-", "--format", "csv"), text);
        assertEquals(Run.of("inspect " + sweep() + " --format csv"), run);
        assertEquals(41, run.out().lines().count());
    }

    @Test
    void noOutputReplacesAFileThatIsRead() throws IOException {
        Path file = Path.of(sweep());
        String before = Files.readString(file);
        Path session = Files.writeString(folder.resolve("s.json"), "{\"format_version\": 1}");
        Path spelled =
                Files.createDirectory(folder.resolve("sub")).resolve("..").resolve(file.getFileName());
        for (Path name : List.of(file, spelled, Files.createLink(folder.resolve("hard.csv"), file))) {
            Run.of("inspect " + file + " -o " + name).assertRefused("-o must name another file");
            Run.of("fit " + name + " --vary depth --output=" + file).assertRefused("-o must name another file");
            Run.of("figure fit --data " + file + " -o " + name).assertRefused("-o must name another file");
        }
        Run.of("solve --session " + session + " -o " + session).assertRefused("-o must name another file");
        assertEquals(before, Files.readString(file));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A symbolic link needs a privilege there")
    void norDoesItThroughASymbolicLink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of(sweep()));
        Run.of("inspect " + sweep() + " -o " + link).assertRefused("-o must name another file");
    }

    @Test
    void aPoorFitSaysSoBeforeAnythingElse() throws IOException {
        Run run = Run.of("fit " + sweep() + " --vary viscosity");
        assertTrue(run.err().startsWith("Warning: The fit is poor"), run.err());
    }

    @Test
    void aSessionOfALongSweepFitsAsItsFileDoes() throws IOException {
        Pocket pocket = Pocket.DEFAULT.with(Parameter.VISCOSITY, 2e-4);
        Solver solver = Solver.of(FlowModel.STOKES).withTerms(10);
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("f,Displacement\n");
        for (int i = 1; i <= 30_000; i++) {
            double size = i > 3000
                    ? 1e-3
                    : Signal.DISPLACEMENT.of(solver.response(pocket, 2 * Math.PI * 100 * i / pocket.rate()));
            text.append(100 * i)
                    .append(',')
                    .append(size * Math.exp(0.02 * random.nextGaussian()))
                    .append('\n');
        }
        Path file = Files.writeString(folder.resolve("long.csv"), text);
        Path picture = folder.resolve("long.png");
        assertEquals(
                0, Run.of("figure response --data " + file + " -o " + picture).exit());
        String flags = " --vary viscosity --from 110kHz --to 126kHz";
        List<Reference.Row> rows = Run.csv("fit " + file + flags);
        assertEquals(rows, Run.csv("fit --session " + picture + flags));
        assertEquals(2e-4, rows.get(0).number("value"), 3 * rows.get(0).number("standard_error"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --vary bulge,depth,radius,pressure | one, two or three
            --vary depth --to 32kHz            | at least 4 frequencies
            --vary bulge --model modified      | flat meniscus
            --vary depth --table 2             | has one table
            --vary kappa --thermal             | heat conduction
            --vary depth --x-unit mm           | not a unit of frequency
            """)
    void aFitThatCannotBeDoneIsRefused(String flags, String words) throws IOException {
        Run run = Run.of("fit " + sweep() + " " + flags);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains(words) && run.out().isEmpty(), run.err());
    }
}
