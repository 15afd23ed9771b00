package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in the layouts of instruments and analysis programs, from the command line. */
class SweepFilesTest {
    private static final String FOLDER = "src/test/resources/sweeps/";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bode100-ohm.csv",
                "comsol-complex.csv",
                "comsol-words.txt",
                "labone-rows.csv",
                "lockin-drive.csv",
                "ltspice-polar.txt",
                "numpy-complex.txt",
                "omega.csv",
                "origin-3rows.dat",
                "picoscope-fra-log.csv",
                "psd-root.csv",
                "r-write-csv.csv",
                "r-write-table.tsv",
                "reim.csv",
                "rs-trace-dbuv.dat",
                "tabs-after-preamble.txt",
                "touchstone-ma-mhz.s1p",
                "touchstone-ri-khz.s1p",
                "two-tables.dta",
                "vibrometer.uff",
                "wpd-two.csv --y 2"
            })
    void eachHoldsThePlainSweepUpToAFactor(String file) throws IOException {
        List<Reference.Row> plain = Run.csv("inspect " + FOLDER + "plain.csv");
        List<Reference.Row> rows = Run.csv("inspect " + FOLDER + file);
        assertEquals(plain.size(), rows.size());
        double factor = rows.get(0).number("amplitude") / plain.get(0).number("amplitude");
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(1, rows.get(i).number("frequency_hz") / plain.get(i).number("frequency_hz"), 1e-5);
            assertEquals(factor, rows.get(i).number("amplitude") / plain.get(i).number("amplitude"), 1e-4 * factor);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plain.csv                                        | 0.14 | displacement (assumed)
            velocity-peak.csv                                | 3.0  | Signal: velocity
            overflow.csv --signal displacement               | 0.14 | overflow value: line 72
            error-bars.csv --signal displacement             | 0.53 | weighted by their errors
            wpd-two.csv --y 4 --signal displacement          | 0.35 | 60 points
            digitised.csv --x-unit kHz --signal displacement | 0.15 | column 1
            """)
    void eachFitsToTheTrueBulge(String file, double error, String words) throws IOException {
        Run run = Run.of("fit " + FOLDER + file + " --vary bulge,depth --format csv");
        Reference.Row bulge = Reference.rows(run.out()).get(0);
        assertEquals(-25, bulge.number("value"), 2 * error);
        assertEquals(error, bulge.number("standard_error"), 0.1 * error);
        assertTrue(run.err().contains(words) && !run.err().contains("Warning"), run.err());
    }

    @Test
    void aLongSweepIsCutBeforeItIsAveraged() {
        String fit = "fit " + FOLDER + "fft-12800.csv --signal displacement --vary viscosity --bulge -25 --depth 25um";
        String said = Run.of(fit + " --from 60kHz --to 130kHz").err();
        assertTrue(
                said.contains("1.007 ± 0.015 mPa·s") && said.contains("45 points") && !said.contains("Warning"), said);
        assertTrue(Run.of(fit + " --to 3MHz").err().contains("coarse against the peak"));
    }

    @ParameterizedTest
    @CsvSource({"radii-pm.csv,5000", "diameters.csv,0"})
    void sizesAreRadii(String file, double error) throws IOException {
        List<Reference.Row> rows = Run.csv("inspect " + FOLDER + file);
        assertEquals(
                List.of(1e-5, 1.5e-5, 2e-5, 3e-5),
                rows.stream().map(row -> row.number("radius_m")).toList());
        assertEquals(
                List.of(190e3, error),
                List.of(rows.get(0).number("frequency_hz"), rows.get(0).number("error_hz")));
    }
}
