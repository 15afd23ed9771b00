package gaspocket.io.data.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
General | 25 | 25
0.0 | 25.125 | 25.125e0
0.000 "kHz" | 25 | 25 kHz
0\\ \\k\\H\\z | 25 | 25 kHz
0.0,"kHz" | 25000 | 25.0e0 kHz
[>=1000000]0.0,,"MHz";0"Hz" | 2000000 | 2.0e0 MHz
[>=1000000]0.0,,"MHz";0"Hz" | 20 | 20 Hz
0% | 0.5 | 50.0e0 %
0.00E+00 | 3 | 3
;;; | 3 | ''
""")
    void aNumberIsShownWithItsUnitAndNeverRounded(String code, String stored, String shown) {
        assertFalse(CellFormat.of(code).sectionFor(stored).date());
        assertEquals(shown, CellFormat.of(code).sectionFor(stored).shown(stored));
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "yyyy\\-mm\\-dd", "[$-407]dd.mm.yy;@", "[h]:mm:ss.00"})
    void aDateIsKnownByItsCode(String code) {
        assertTrue(CellFormat.of(code).sectionFor("46143").date());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0,\" kc/s\"",
                "\"kc/s \"0.0,",
                "0\\.000\" kHz\"",
                "0\".\"000\" kHz\"",
                "\"0.\"000000\" MHz\"",
                "0\"000 Hz\""
            })
    void nothingIsAppliedOfAFormatThatIsNotWhollyUnderstood(String code) {
        assertFalse(CellFormat.of(code).sectionFor("25000").understood());
        assertEquals("25000", CellFormat.of(code).sectionFor("25000").shown("25000"));
    }
}
