package gaspocket.io.data.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.io.data.table.CellRange;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergedCellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A1:A3 | 5,1/,2/9,3 | 5,3
            A1:B1 | Chip 7/f,Level | f,Level
            A1:A2 B1:C1 | f,Level (dB)/,run 1,run 2 | f,Level (dB): run 1,Level (dB): run 2
            A1:A2 | f (kHz),Level/,dB | f (kHz),Level (dB)
            B1:C1 | f,Phase/(kHz),Amplitude,A | f (kHz),Amplitude,Phase: A
            A1:A3 B1:C1 | f,Pit A/,Level,Phase/,dB,deg | f,Pit A: Level (dB),Pit A: Phase (deg)
            A1:A2 | chip,1,10/,2,20 | chip,2,20
            """)
    void theLastRowGetsWhatItsMergedCellsShow(String ranges, String rows, String last) {
        SheetCells cells = new SheetCells();
        Stream.of(rows.split("/")).forEach(row -> cells.setRow(cells.lastRow() + 1, row.replace(',', '\t')));
        MergedCells.spread(cells, CellRange.allIn(ranges));
        assertEquals(last, String.join(",", cells.row(cells.lastRow())));
    }
}
