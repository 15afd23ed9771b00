package gaspocket.io.data.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.io.data.table.CellRange;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryFormulasTest {
    /** The rows of column B that are summaries, if its formulas start in row 6. One that is "=" repeats the last, as a shared one does. */
    private static String summaries(String formulas) {
        SummaryFormulas found = new SummaryFormulas();
        List<String> texts = List.of(formulas.split(" "));
        IntStream.range(0, texts.size())
                .forEach(i -> found.add(6 + i, 2, "0", texts.get(i).substring(1)));
        return IntStream.range(1, 12)
                .filter(row -> found.isSummary(row, 2, false))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            =AVERAGE(B2:B5) =STDEV($B$2:$B$5) =B7/2 | 6 7 8
            =(B2+B3+B4+B5)/4 | 6
            =AVERAGE(B2:B3) =AVERAGE(B4:B5) | 6 7
            =SUBTOTAL(101,Pits[Radius]) | 6
            =B5+5 =B6+5 | ''
            =B5+$B$1 =B6+$B$1 =B7+$B$1 | ''
            =2*B5-B4 = = | ''
            =AVERAGE(C6:E6) | ''
            =A6/MAX(A2:A9) | ''
            =AVERAGE(Raw!B2:B5) | ''
            =Pits[@Raw]/MAX(Pits[Raw]) | ''
            """)
    void aFormulaOverItsOwnColumnIsASummaryUnlessItContinuesASeries(String formulas, String rows) {
        assertEquals(rows, summaries(formulas));
    }

    @Test
    void whereQuantitiesAreInRowsAFormulaOverItsOwnRowIsOne() {
        SummaryFormulas found = new SummaryFormulas();
        found.add(1, 6, "", "AVERAGE(B1:E1)");
        assertEquals(List.of(true, false), List.of(found.isSummary(1, 6, true), found.isSummary(1, 6, false)));
    }

    @Test
    void aRowOfTotalsNeedsNoFormula() {
        SummaryFormulas found = new SummaryFormulas();
        found.addTotals(new CellRange(1, 2, 6, 3));
        assertEquals(
                List.of(true, false, false),
                List.of(found.isSummary(6, 3, false), found.isSummary(5, 3, false), found.isSummary(6, 4, false)));
    }
}
