package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.figure.array.ArrayCharts;
import gaspocket.figure.chart.Chart;
import gaspocket.rules.Input;
import gaspocket.study.result.ArrayResult;
import gaspocket.study.result.Completed;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where two features meet, a command gives the reason that holds, and leaves no gap unannounced. */
class TrueReasonsTest {
    @TempDir
    Path folder;

    private Run drawn(String line, String file) {
        Run run = Run.of(Stream.concat(
                        Stream.of(line.split(" ", -1)),
                        Stream.of("-o", folder.resolve(file).toString()))
                .toList());
        assertEquals(0, run.exit(), run.err());
        return run;
    }

    @ParameterizedTest
    @CsvSource({"--terms 7, terms", "--bulge 30 --Oh 1e-6 --frequency 15kHz, too thin to resolve"})
    void aModeThatIsNotSolvedIsNotCalledViscous(String flags, String reason) throws IOException {
        String said = drawn("figure response " + flags, "r.svg").err();
        assertTrue(said.contains("not marked") || said.contains("No free mode"), said);
        assertTrue(said.contains(reason), said);
        assertFalse((said + Files.readString(folder.resolve("r.svg"))).contains("too viscous"));
    }

    @Test
    void emptyValuesComeWithAWarning() throws IOException {
        String said = drawn("figure response --bulge 30 --Oh 1e-5", "g.csv").err();
        assertTrue(Reference.rows(Files.readString(folder.resolve("g.csv"))).stream()
                .anyMatch(row -> row.cells().get("y").isEmpty()));
        assertTrue(said.contains("Values are missing between"), said);
    }

    @Test
    void aSweepGoesOnPastARowThatIsRefused() throws IOException {
        Run run = Run.of("sweep --over neck --from 0 --to 15um --modes 1 --format csv");
        List<Reference.Row> rows = Reference.rows(run.out());
        assertEquals(0, run.exit());
        assertEquals(201, rows.size());
        assertEquals(
                List.of("ok", "refused", "ok"),
                rows.stream().limit(3).map(row -> row.cells().get("status")).toList());
        assertEquals(75e-9, rows.get(1).number("neck_m"), 1e-18);
        assertEquals("", rows.get(1).cells().get("omega"));
        assertEquals(
                1,
                run.err()
                        .lines()
                        .filter(line -> line.contains("Rows are refused at 75 nm"))
                        .count(),
                run.err());
    }

    @Test
    void aSweepWithNoAnswerAtAllIsRefused() {
        Run.of("sweep --over neck --from 10nm --to 100nm").assertRefused("neck");
    }

    @Test
    void ohPlaysNoPartInPotentialFlow() throws IOException {
        assertEquals(
                Run.csv("solve --model potential").get(0).number("omega"),
                Run.csv("solve --model potential --Oh 2").get(0).number("omega"));
    }

    @Test
    void aComparedCurveDoesNotTakeTheAxisOfQ() throws IOException {
        drawn("figure quality --thermal --plain", "q.svg");
        List<Double> ticks = Pattern.compile(">([0-9.]+)</text")
                .matcher(Files.readString(folder.resolve("q.svg")))
                .results()
                .map(tick -> Double.parseDouble(tick.group(1)))
                .toList();
        assertTrue(ticks.containsAll(List.of(2.0, 6.0, 8.0)), ticks.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"300nm", "1mm"})
    void aDriveOffTheChartIsAnnounced(String radius) {
        assertTrue(drawn("figure response --radius " + radius, "r.svg").err().contains("The drive, 100 kHz, lies"));
    }

    @Test
    void theJumpOfARadiatingArrayIsNotDrawnAsPhysics() {
        String said = drawn("figure array --array 20x20 --pitch 60um --radiation", "a.csv")
                .err();
        assertTrue(said.contains("Values are missing at 526 µm: the jump there is not physics"), said);
    }

    @Test
    void aResponseThatDoesNotConvergeAmongTheModesIsNotSaidToBeAboveThem() {
        String said = drawn("figure response --model clean --Oh 1e-6", "r.csv").err();
        assertTrue(said.contains("did not converge with up to") && !said.contains("too far above"), said);
    }

    @Test
    void aGainThatIsLeftEmptyIsAnnounced() {
        Run run = Run.of(
                "fit src/test/resources/sweeps/plain.csv --vary surface-tension --from 100kHz --to 130kHz --cavity sphere --volume 23pL --P 5e4 --format csv");
        assertTrue(
                run.out().contains("gain,,") && run.err().contains("does not decide the gain"), run.out() + run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "frequency --method bessel --radiation, plateau<, no plateau",
        "damping --azimuthal 3 --terms 7, 7 terms · m = 3, bessel",
        "array --azimuthal 3, Sound drives, amplitude",
        "streaming --omega 9 --thermal --radius 300nm, the vortex turns over, slowed"
    })
    void aFigureSaysWhatItIsOfAndNothingFalse(String figure, String said, String unsaid) throws IOException {
        drawn("figure " + figure, "f.svg");
        String drawing = Files.readString(folder.resolve("f.svg"));
        assertTrue(drawing.contains(said) && !drawing.contains(unsaid));
    }

    @ParameterizedTest
    @CsvSource({"pluck --x-range 0:5000, true", "pluck --x-range 0:20, false", "array --x-range 1:5000, true"})
    void aRangeThatIsTypedBeyondWhatWasSolvedIsAnnounced(String figure, boolean beyond) {
        assertEquals(beyond, drawn("figure " + figure, "f.csv").err().contains("outside the range that was solved"));
    }

    @Test
    void pitsThatRingOnlyTogetherStayOnTheirChart() {
        ArrayResult result = Completed.array(SolveRequest.forFile(
                Session.forNewWindow().with(Input.NECK, 8e-6).with(Input.OH, 1)));
        assertTrue(result.alone().refusal().isPresent());
        double top =
                Chart.axesOf(ArrayCharts.againstPitch(result)).get(1).natural().max();
        assertTrue(top > result.motion().orThrow().frequency());
    }

    @Test
    void aMeasurementFollowedByFlagsIsNotCalledABrokenSession() {
        Run.of("src/test/resources/bench/clean.csv --radius 20um")
                .assertRefused("Only a saved session can be followed by flags");
    }

    @Test
    void theTwoEndsOfASweepAreTwoStretches() {
        assertTrue(Run.of("sweep --over bulge --from -70 --to 90 --points 9 --neck 10um")
                .err()
                .contains("Rows are refused at −70° and between 70° and 90°:"));
    }

    @Test
    void aDesignThatTheCapStopsDoesNotBlameThePlateau() {
        Run.of("design --frequency 150kHz --vary depth --mode loudest --pressure 5kPa --bulge -30")
                .assertRefused("and then a bulge of −30° reaches the bottom of this pit.");
        Run.of("design --frequency 1MHz --vary depth").assertRefused("that is above its plateau");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        --amplitude 700Pa            | a tenth of the radius; linear theory holds up to a sound pressure of 490 Pa.
        --amplitude 10kPa            | would swing by 30 µm, and the bottom of the pit is 15 µm below it; the theory holds up to a sound pressure of 490 Pa.
        --amplitude 1MPa --depth 1mm | over a mouth whose radius is 15 µm
        --amplitude 40kPa --lambda 30 | the bottom of the pit is 500 nm below it
        """)
    void aSwingThatCannotHappenIsToldFromALargeOneAndTheSoundThatIsNamedMendsBoth(String flags, String words) {
        String said = Run.of("response --frequency 116kHz " + flags).err();
        assertTrue(said.contains(words), said);
        String pressure = said.replaceAll("(?s).*sound pressure of (\\S+) (\\w+)\\..*", "$1$2");
        assertFalse(Run.of("response --frequency 116kHz " + flags.replaceFirst("\\d\\w+", pressure))
                .err()
                .contains("Warning"));
    }

    @Test
    void theHelpSaysWhosePressureItIs() {
        assertTrue(Run.of("solve --help").out().replaceAll("\\s+", " ").contains("Absolute pressure of the liquid"));
    }

    /** The values are of a direct solution with 44 terms, on a grid with cells of 0.02 radii. */
    @ParameterizedTest
    @CsvSource({"83, 0.048676", "86.394, 0.0037159", "100, 0.00064994", "111.8, 0.00035713"})
    void aLargeHemisphereHasItsVolumeWhereItsShapeIsNotResolved(double omega, double volume) throws IOException {
        String line = "response --radius 1.684mm --bulge 90 --lambda 1000 --model clean --omega " + omega;
        Reference.Row row = Run.csv(line).get(0);
        assertEquals(1, Math.hypot(row.number("H_re"), row.number("H_im")) / volume, 3e-3);
        assertEquals("", row.cells().get("centre_re"));
        assertTrue(Run.of(line).err().contains("only its volume is known"));
    }
}
