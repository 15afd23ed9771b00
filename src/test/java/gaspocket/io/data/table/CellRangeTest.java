package gaspocket.io.data.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellRangeTest {
    @Test
    void aFormulaNamesTheRangesOfItsOwnSheetOnce() {
        assertEquals(
                List.of(new CellRange(2, 2, 5, 28), new CellRange(7, 1, 7, 1)),
                CellRange.allIn("LOG10(SUM($B$2:AB5))+a7*A7+Raw!C1:C9"));
    }

    @Test
    void lettersAndNumbersOfColumnsAgree() {
        IntStream.rangeClosed(1, 800)
                .forEach(column -> assertEquals(column, CellRange.columnOf(CellRange.letters(column) + "3")));
        assertEquals("AA", CellRange.letters(27));
    }
}
