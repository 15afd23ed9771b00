package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are easy to misread, and the choice of rows, from the command line. */
class MisreadFilesTest {
    private static final String INSPECT = "inspect src/test/resources/misread/";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            unit-beside.xlsx ; in kHz
            scaled-format.xlsx ; column A was not wholly understood
            escaped-point.xlsx ; column A was not wholly understood
            superscript.xlsx ; in 10^3 Hz
            phase-of-another-trace.csv ; not used: the phase in 'T2: Gain (Degree)'
            angle-sign.csv ; phase from '<Y'
            """)
    void eachHoldsThePlainSweep(String file, String words) throws IOException {
        Run run = Run.of(INSPECT + file + " --format csv");
        assertTrue(run.err().contains(words), run.err());
        List<Reference.Row> plain = Run.csv("inspect src/test/resources/sweeps/plain.csv");
        List<Reference.Row> rows = Reference.rows(run.out());
        assertEquals(plain.size(), rows.size());
        double factor = rows.get(0).number("amplitude") / plain.get(0).number("amplitude");
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(plain.get(i).number("frequency_hz"), rows.get(i).number("frequency_hz"), 1e-3);
            assertEquals(factor, rows.get(i).number("amplitude") / plain.get(i).number("amplitude"), 1e-4 * factor);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            summary-rows.xlsx ; 5 10 15 20 ; summary: row 6, row 7.
            totals-row.xlsx ; 5 10 15 20 ; summary: row 6.
            merged-values.xlsx ; 5 5 5 10 10 10 15 15 15 20 20 20 ; Read 12 points
            summary-rows.xlsx --rows 2-3,5- ; 5 10 20 ; Left out 1 of 6 rows, as chosen
            summary-rows.xlsx --rows -2,6 ; 5 13 ; Left out 4 of 6 rows
            """)
    void eachHoldsItsPits(String arguments, String radii, String words) throws IOException {
        Run run = Run.of(INSPECT + arguments + " --format csv");
        assertTrue(run.err().contains(words), run.err());
        assertEquals(
                radii,
                Reference.rows(run.out()).stream()
                        .map(row -> Long.toString(Math.round(1e6 * row.number("radius_m") + 1e-6)))
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "5-2", "2,,3", "-", "two", "1-2-3", "99999999999"})
    void aBadListOfRowsGetsOneSentence(String rows) {
        Run.of(INSPECT + "summary-rows.xlsx --rows=" + rows).assertRefused("such as 2-5,8-");
    }

    @Test
    void rowsThatHoldNoPointAreRefused() {
        Run.of(INSPECT + "summary-rows.xlsx --rows 40-").assertRefused("take some with --rows");
        Run.of(INSPECT + "summary-rows.xlsx --rows 6-7").assertRefused("take some with --rows");
        Run.of("figure response --rows 2-5 -o never.svg").assertRefused("give the file too");
    }

    @Test
    void aFitTakesTheRowsThatAreChosen() {
        String said = Run.of("fit src/test/resources/bench/clean.csv --vary depth --rows 2-31,52-")
                .err();
        assertTrue(said.contains("% rms, 61 points"), said);
    }
}
