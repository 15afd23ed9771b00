package gaspocket.io.data.workbook;

import gaspocket.io.data.text.Cell;
import gaspocket.io.data.workbook.SheetCells.Kind;
import gaspocket.units.Typography;
import gaspocket.units.WrittenNumber;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Settles a text such as 28,125 among stored numbers. Its two readings differ a thousandfold, so its neighbours show which is meant. */
final class TypedNumbers {
    private static final List<Integer> NEIGHBOURS = List.of(1, -1, 2, -2);

    private TypedNumbers() {}

    /** All such cells of a column are read alike, as most of those with a stored neighbour suggest. */
    static void settle(SheetCells cells) {
        Map<Integer, Integer> votesForComma = new HashMap<>();
        BitSet unclear = new BitSet();
        for (int line = 0; line < cells.lines(); line++) {
            for (int cell = cells.first(line); cell < cells.first(line + 1); cell++) {
                if (cells.kind(cell) == Kind.TYPED_NUMBER && Cell.hasUnclearMark(cells.text(cell))) {
                    unclear.set(cell);
                    votesForComma.merge(cells.column(cell), vote(cells, line, cell), Integer::sum);
                }
            }
        }
        unclear.stream().forEach(cell -> {
            int votes = votesForComma.getOrDefault(cells.column(cell), 0);
            if (votes != 0) {
                String thousands = votes > 0 ? "." : ",";
                cells.set(
                        cell,
                        Kind.TYPED_NUMBER,
                        cells.text(cell).replace(thousands, "").replaceAll("(\\d)[.,](\\d{3})(?!\\d)", "$1.$2e0"));
            }
        });
    }

    /** 1 if the nearest stored number suggests a decimal comma, −1 if a point, and 0 if there is none. */
    private static int vote(SheetCells cells, int line, int cell) {
        String text = cells.text(cell);
        return NEIGHBOURS.stream()
                .map(step -> cells.find(line + step, cells.column(cell)))
                .filter(other -> other >= 0 && cells.kind(other) == Kind.STORED_NUMBER)
                .map(other -> logSize(cells.text(other), '.'))
                .filter(Double::isFinite)
                .findFirst()
                .map(near -> Math.abs(logSize(text, ',') - near) < Math.abs(logSize(text, '.') - near) ? 1 : -1)
                .orElse(0);
    }

    private static double logSize(String text, char decimalMark) {
        return WrittenNumber.firstIn(Typography.plain(text))
                .map(number -> Math.log(Math.abs(number.value(decimalMark))))
                .orElse(Double.NaN);
    }
}
