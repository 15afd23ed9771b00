package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sweeps that a bench has spoiled, from the command line. */
class BenchFilesTest {
    private static final String FOLDER = "src/test/resources/bench/";
    private static final String VARY = " --vary viscosity,depth --format csv";

    @TempDir
    Path folder;

    private static Run fit(String rest) {
        return Run.of("fit " + FOLDER + rest + VARY);
    }

    private static Reference.Row viscosity(Run run) throws IOException {
        return Reference.rows(run.out()).get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
clean.csv | gain
noise-floor.csv --instrument floor | gain floor
crosstalk.csv --instrument crosstalk | gain crosstalk crosstalk_phase_deg
sloping-gain.csv --instrument slope | gain slope
transducer.csv --reference src/test/resources/bench/transducer-alone.csv | gain
drive-column.csv --reference-y Drive | gain
crosstalk.csv --instrument slope,crosstalk,floor | gain floor crosstalk crosstalk_phase_deg slope
""")
    void eachRemedyGivesTheTrueViscosity(String arguments, String rows) throws IOException {
        Run run = fit(arguments);
        assertEquals(1.002e-3, viscosity(run).number("value"), 2e-5);
        assertEquals(2e-5, viscosity(run).number("standard_error"), 0.8e-5);
        assertEquals(
                rows,
                run.out()
                        .lines()
                        .skip(3)
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .collect(Collectors.joining(" ")));
        assertTrue(
                run.err().contains("the viscosity is an upper bound")
                        && !run.err().contains("poor"),
                run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "noise-floor, 3.05, floor",
        "crosstalk, 1.01, crosstalk",
        "sloping-gain, 1.38, slope",
        "transducer, 1.82, ''",
        "lag, 1.23, ''"
    })
    void withoutARemedyTheFitIsPoorAndNamesOnlyATermThatMendsIt(String file, double found, String term)
            throws IOException {
        Run run = fit(file + ".csv");
        assertEquals(found, 1e3 * viscosity(run).number("value"), 0.005);
        assertTrue(
                run.err().startsWith("Warning: The fit is poor") && !run.err().contains("which signal"), run.err());
        assertEquals(
                term.isEmpty() ? List.of() : List.of("For that fit, give --instrument " + term + "."),
                run.err().lines().filter(line -> line.contains("--instrument")).toList());
    }

    @Test
    void twoPitsCannotBeSeenSoTheViscosityIsAnUpperBound() {
        String said = fit("two-pits.csv").err();
        assertTrue(said.contains("upper bound") && !said.contains("Warning"), said);
        assertFalse(Run.of("fit " + FOLDER + "clean.csv --vary depth").err().contains("upper bound"));
    }

    @Test
    void fourteenPointsOfANoiseFloorArePoor() throws IOException {
        List<String> lines = Files.readAllLines(Path.of(FOLDER, "noise-floor.csv"));
        String coarse = IntStream.range(0, lines.size())
                .filter(i -> i == 0 || i % 6 == 1)
                .mapToObj(lines::get)
                .collect(Collectors.joining("\n"));
        String said = Run.of(List.of(("fit -" + VARY).split(" ", -1)), coarse).err();
        assertTrue(said.contains("14 points") && said.contains("A noise floor of 21 % of the peak mends it"), said);
    }

    private Run inspectOver(String reference, String... more) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "inspect",
                FOLDER + "clean.csv",
                "--format",
                "csv",
                "--reference",
                Files.writeString(folder.resolve("reference.csv"), reference).toString()));
        arguments.addAll(List.of(more));
        return Run.of(arguments);
    }

    @Test
    void aReferenceHasItsOwnUnitsAndColumnAndThePointsBeyondItAreCounted() throws IOException {
        String reference = "f (kHz),Gain A (dB),Gain B (dB)\n160,0,20\n80,0,20\n";
        inspectOver(reference).assertRefused("choose one with --reference-y.");
        Run run = inspectOver(reference, "--reference-y", "Gain B");
        assertTrue(run.err().contains("Left out 10 points"), run.err());
        assertEquals(
                Run.csv("inspect " + FOLDER + "clean.csv").get(10).number("amplitude") / 10,
                Reference.rows(run.out()).get(0).number("amplitude"),
                1e-9);
    }

    @Test
    void aBadReferenceGetsOneSentence() throws IOException {
        inspectOver("f (Hz),Drive\n1,1\n2,2\n").assertRefused("The reference covers 1 Hz to 2 Hz");
        inspectOver("f (kHz),Drive\n60,1\n100,0\n200,1\n").assertRefused("The reference is zero at 100 kHz");
        inspectOver("no numbers").assertRefused("The reference cannot be used: no table was found");
        fit("drive-column.csv --reference-y 1").assertRefused("own frequency");
        fit("clean.csv --instrument hum").assertRefused("floor, crosstalk or slope");
        Run.of("fit src/test/resources/sweeps/radii-pm.csv --vary depth --reference " + FOLDER + "clean.csv")
                .assertRefused("Only a sweep");
        Run.of("inspect - --reference -").assertRefused("both come from standard input");
    }

    @Test
    void theOutputNeverReplacesTheReference() throws IOException {
        String reference = "f (kHz),Drive\n60,1\n200,2\n";
        inspectOver(reference, "-o", folder.resolve("reference.csv").toString())
                .assertRefused("-o must name another file");
        assertEquals(reference, Files.readString(folder.resolve("reference.csv")));
    }

    @Test
    void aFigureKeepsTheTermsAndTheReferenceForTheNextFit() throws IOException {
        String picture = folder.resolve("fit.png").toString();
        String flags = " --reference-y Drive --instrument slope";
        assertEquals(
                0,
                Run.of("figure fit --depth 25um --data " + FOLDER + "drive-column.csv" + flags + " -o " + picture)
                        .exit());
        Run saved = Run.of("fit --session " + picture + VARY);
        assertEquals(
                viscosity(fit("drive-column.csv" + flags)).number("value"),
                viscosity(saved).number("value"),
                1e-7);
        assertTrue(
                saved.out().contains("slope") && saved.err().contains("Divided by: Drive pressure (Pa)"), saved.err());
        assertFalse(Run.of("fit --instrument none --session " + picture + VARY)
                .out()
                .contains("slope"));
    }

    @Test
    void theResponseDrawsAMeasuredPhaseUpToAConstant() throws IOException {
        Pocket pocket = Pocket.DEFAULT;
        DoubleUnaryOperator degrees = hertz -> Math.toDegrees(Solver.of(FlowModel.STOKES)
                .responseAtHertz(pocket, hertz)
                .shape()
                .elevation(0)
                .getArgument());
        String sweep = DoubleStream.of(5e4, 1e5, 1.2e5, 1.5e5)
                .mapToObj(hertz -> hertz + ",1," + (degrees.applyAsDouble(hertz) + 400))
                .collect(Collectors.joining("\n", "f (Hz),Amplitude,Phase (deg)\n", ""));
        Path data = folder.resolve("response.csv");
        assertEquals(
                0,
                Run.of(List.of("figure", "response", "--data", "-", "-o", data.toString()), sweep)
                        .exit());
        List<String> drawn = Files.readAllLines(data).stream()
                .filter(line -> line.contains("phase, shifted"))
                .toList();
        assertEquals(4, drawn.size());
        assertEquals(
                degrees.applyAsDouble(5e4),
                Double.parseDouble(drawn.get(0).substring(drawn.get(0).lastIndexOf(',') + 1)),
                2);
    }

    @Test
    void anUnevenDriveIsPointedOutUntilTheSweepIsDividedByIt() {
        String fit = "fit src/test/resources/bench/drive-column.csv --vary depth";
        assertTrue(Run.of(fit).err().contains("does not allow for it, divide by column 3 with --reference-y."));
        assertFalse(Run.of(fit + " --reference-y 3").err().contains("varies along the sweep"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "crosstalk-wide.csv --instrument crosstalk",
                "fine-sweep.csv --reference " + FOLDER + "noisy-reference.csv"
            })
    void aWideSweepIsFittedRightAndNotCalledPoor(String arguments) throws IOException {
        Run run = fit(arguments);
        assertEquals(1.5e-3, viscosity(run).number("value"), 1e-5);
        assertFalse(run.err().contains("poor"), run.err());
    }

    @Test
    void aPeakSharperThanAnyPitsGetsItsVerdictBeforeARemedyIsSought() {
        String said = Run.of("fit " + FOLDER + "sharp-peak.csv --vary radius,viscosity")
                .err();
        assertTrue(
                said.matches("(?s)Warning: The fit is poor.*Residuals.*Looking for a remedy.*Check the units.*"), said);
    }
}
