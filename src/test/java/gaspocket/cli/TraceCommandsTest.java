package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.Drawing;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.io.session.SessionFile;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flag --trace, and the choices of a session that an export keeps. */
class TraceCommandsTest {
    @TempDir
    Path folder;

    private String written(String arguments, String name) throws IOException {
        Path file = folder.resolve(name);
        Run run = Run.of(arguments + " -o " + file);
        assertEquals(0, run.exit(), run.err());
        return Files.readString(file);
    }

    private String withSession(Session session) {
        Path file = folder.resolve("s.gaspocket");
        SessionFile.write(session, file);
        return " --session " + file;
    }

    @ParameterizedTest
    @CsvSource({"frequency --P 300, 300", "damping --over radius, 15e-6", "energy --over bulge --bulge -20, -20"})
    void theRowsOfATraceAreThoseOfTheWholeUpToTheCursor(String arguments, double cursor) throws IOException {
        List<String> whole =
                written("figure " + arguments, "whole.csv").lines().skip(1).toList();
        List<String> traced = written("figure " + arguments + " --trace", "traced.csv")
                .lines()
                .skip(1)
                .toList();
        assertFalse(traced.isEmpty());
        assertEquals(
                whole.stream()
                        .filter(row -> Double.parseDouble(row.replaceFirst(".*,([^,]*),[^,]*,[^,]*$", "$1")) <= cursor)
                        .toList(),
                traced);
    }

    @Test
    void aTraceTellsOfNoPlateauNorOfItsLoss() throws IOException {
        assertTrue(written("figure modes --Oh 0.3", "whole.svg").contains("(no plateau)"));
        assertFalse(written("figure modes --Oh 0.3 --trace", "traced.svg").contains("plateau"));
    }

    @Test
    void theMovieOfASweepDrawsItsTraceAsItGoes() {
        Session late = Session.INITIAL.with(Input.P, 5000).withTraceUpToCursor();
        Movie movie = Drawing.of(FigureName.SWEEP, SolveRequest.forFile(late)).movie();
        double furthest = movie.shots().apply(0.475).figure().data(Map.of()).stream()
                .filter(point -> point.xQuantity().equals("P"))
                .mapToDouble(Figure.DataPoint::x)
                .max()
                .orElseThrow();
        assertEquals(100, furthest, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"figure shapes", "figure response", "figure fit", "figure paper-3"})
    void aFigureWithNoSuchCurvesRefusesTheFlag(String command) {
        Run.of(command + " --trace -o " + folder.resolve("figure.png")).assertRefused("--trace goes with");
    }

    @Test
    void anExportKeepsAModeAloneAndAPictureThatFillsTheTab() throws IOException {
        Session alone = Session.INITIAL.withModeAlone(1);
        for (String figure : List.of("modes", "frequency", "shapes")) {
            String rows = written("figure " + figure + withSession(alone), figure + ".csv");
            assertTrue(rows.contains("mode 1") && !rows.contains("mode 0"), figure);
        }
        String chart = written(
                "figure modes" + withSession(alone.with(Settings.ENLARGED, PictureName.FREQUENCY)), "chart.csv");
        assertTrue(chart.contains("frequency_hz") && !chart.contains("damping") && !chart.contains("eta_re"));
        String surface = written(
                "figure pit" + withSession(alone.with(Settings.ENLARGED, PictureName.CROSS_SECTION)), "pit.svg");
        assertTrue(surface.contains("liquid") && !surface.contains("gold is up"));
    }
}
