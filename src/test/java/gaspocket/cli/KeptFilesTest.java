package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that have been worked in, and files at the edges of their formats, from the command line. */
class KeptFilesTest {
    private static final String INSPECT = "inspect src/test/resources/files/";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
hidden-sheet.xlsx | 121 | 2 tables, 1 of them hidden
filtered-rows.xlsx | 121 | Left out 121 rows
unit-in-format.xlsx | 121 | in kHz
text-commas.xlsx | 121 | in kHz
date-cell.xlsx | 120 | A date stands among the numbers
merged-header.xlsx | 121 | as dB
side-notes.xlsx | 121 | stands beside the table
offsets.csv | 121 | offsets from a centre
coherence-first.uff | 121 | table 2
long-exponent.uff | 121 | Read 121
strict.xlsx | 121 | Read 121
no-styles.xlsx | 121 | Read 121
filled-down.xlsx | 121 | Read 121
iso-date.xlsx | 121 | Read 121
line-break-in-name.xlsx | 121 | Frequency (kHz)
times-ten.csv | 121 | Read 121
full-fields.uff | 121 | Read 121
reference-exponent.s1p | 121 | Read 121
upper-matrix.ts --y S21 | 121 | Read 121
""")
    void eachHoldsThePlainSweepUpToAFactor(String file, int count, String words) throws IOException {
        Run run = Run.of(INSPECT + file + " --format csv");
        assertTrue(run.err().contains(words), run.err());
        List<Reference.Row> plain = Run.csv("inspect src/test/resources/sweeps/plain.csv");
        List<Reference.Row> rows = Reference.rows(run.out());
        assertEquals(count, rows.size());
        double factor = rows.get(0).number("amplitude") / plain.get(0).number("amplitude");
        for (Reference.Row row : rows) {
            Reference.Row same = plain.stream()
                    .filter(each -> Math.abs(each.number("frequency_hz") / row.number("frequency_hz") - 1) < 1e-5)
                    .findFirst()
                    .orElseThrow();
            // One file has a value of 1e-100, for the sake of its exponent.
            if (row.number("amplitude") != 1e-100) {
                assertEquals(factor, row.number("amplitude") / same.number("amplitude"), 1e-4 * factor);
            }
        }
    }

    @Test
    void whatCannotBeReadIsNamed() {
        Run.of(INSPECT + "formulas-not-computed.xlsx").assertRefused("save it");
        Run.of(INSPECT + "analyser.cti").assertRefused("CITIfile");
    }

    @Test
    void aHiddenSheetCanStillBeNamed() {
        assertNotEquals(
                Run.of(INSPECT + "hidden-sheet.xlsx").out(),
                Run.of(INSPECT + "hidden-sheet.xlsx --table 1").out());
    }

    @Test
    void offsetsWithNoCentreAreAskedAbout() {
        String offsets = "Offset (kHz),Amplitude\n-1,1\n0,2\n1,1\n";
        Run.of(List.of("inspect", "-"), offsets).assertRefused("with --centre");
        assertTrue(Run.of(List.of("inspect", "-", "--centre", "100kHz", "--format", "csv"), offsets)
                .out()
                .contains("99000,1"));
    }
}
