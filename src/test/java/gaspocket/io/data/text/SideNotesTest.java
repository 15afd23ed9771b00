package gaspocket.io.data.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SideNotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f,A,,Drive,2/1,5,,Peak,9/2,6,,Gain,3/3,7,,Q,4 | 1,5 | D1
            Drive,2,,f,A/Peak,9,,1,5/,,,2,6/,,,3,7 | ,,,1,5 | A1
            f,A/1,5,,8/2,6/3,7 | 1,5 | D2
            Chip,f,A/a,1,5/b,2,6/c,3,7 | a,1,5 | ''
            f,,A/1,kHz,5/2,,6/3,,7 | 1,kHz,5 | ''
            f,A,,f,B/1,5,,1,8/2,6,,2,8/3,7,,3,9/4,1/5,2/6,3/7,4 | 1,5,,1,8 | ''
            """)
    void notesAreMaskedAndNamedAndFurtherColumnsOfNumbersStay(String rows, String second, String firstNote) {
        SplitLines whole = new SplitLines(new TextLines(rows.replace('/', '\n').replace(',', '\t')), Separator.TAB);
        SplitLines masked = SideNotes.masked(whole);
        assertEquals(second, String.join(",", masked.cells(1)));
        assertEquals(
                firstNote.isEmpty()
                        ? List.of()
                        : List.of("Left out what stands beside the table, from " + firstNote + "."),
                SideNotes.remarks(whole, masked));
    }
}
