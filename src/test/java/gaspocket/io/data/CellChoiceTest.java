package gaspocket.io.data;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertSays;

import gaspocket.io.data.table.CellRange;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellChoiceTest {
    private static final String TWO_TABLES =
            "Chip 7\nf (kHz),Amplitude\n1,10\n\n2,20\n3,30\nf (kHz),Level\n4,40\n5,50\n6,60\n";

    private static CellRange rows(int top, int bottom) {
        return new CellRange(top, 1, bottom, CellChoice.END);
    }

    private static MeasuredRows read(String text, Map<Integer, Boolean> picked, CellRange... ranges) {
        return Readings.read(text, new CellChoice(List.of(ranges), picked));
    }

    @Test
    void rowsAreTheLinesOfTheFileWithTheBlankOnes() {
        assertPoints(read(TWO_TABLES, Map.of(), rows(5, 6)), 2e3, 20, 3e3, 30);
    }

    @Test
    void aRangeWithNoEndStaysInItsTable() {
        assertPoints(read(TWO_TABLES, Map.of(), rows(1, CellChoice.END)), 1e3, 10, 2e3, 20, 3e3, 30);
        assertPoints(read(TWO_TABLES, Map.of(), rows(9, CellChoice.END)), 5e3, 50, 6e3, 60);
    }

    @Test
    void rangesInTwoTablesJoinThemAndSaySo() {
        MeasuredRows joined = read(TWO_TABLES, Map.of(), rows(3, 3), rows(10, CellChoice.END));
        assertPoints(joined, 1e3, 10, 6e3, 60);
        assertSays(joined, "2 tables were read as one");
    }

    @Test
    void aPickedRowOverrulesTheRangeAndTheReader() {
        String table = "Chip,f (kHz),Amplitude\nA,1,10\nB,2,20\nC,3,30\nMean,2,21\n";
        assertPoints(read(table, Map.of()), 1e3, 10, 2e3, 20, 3e3, 30);
        assertPoints(read(table, Map.of(2, false, 5, true), rows(2, 3)), 2e3, 20, 2e3, 21);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", "\t", " "})
    void aRangeOfColumnsSettlesWhichAreMeantAndKeepsTheirNames(String separator) {
        String table = "Level,f/kHz,Gain,Amplitude\n9,1,10,5\n8,2,20,6\n7,3,30,4\n".replace(",", separator);
        assertPoints(read(table, Map.of(), new CellRange(2, 2, 3, 3)), 1e3, 10, 2e3, 20);
    }

    @Test
    void numbersThatAreInNoTableAreNamedAndCanBeChosen() {
        String text = "f (kHz),Amplitude\n1,10\n2,20\n3,30\nMarkers\nA,7,70\nB,8,80\n";
        assertSays(read(text, Map.of()), "from line 6 on are in no table");
        assertPoints(read(text, Map.of(), rows(6, 7)), 7, 70, 8, 80);
    }

    @Test
    void aTouchstoneFileCountsItsLinesToo() {
        assertPoints(read("! note\n# kHz S MA R 50\n1 10 0\n2 20 0\n3 30 0\n", Map.of(), rows(4, 5)), 2e3, 20, 3e3, 30);
    }
}
