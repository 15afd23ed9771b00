package gaspocket.io.data.workbook;

import gaspocket.io.data.text.Cell;
import gaspocket.io.data.workbook.SheetCells.Place;
import gaspocket.units.Typography;
import gaspocket.units.WrittenNumber;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles a text such as 28,125 among stored numbers. Its two readings differ a thousandfold, so its neighbours show which is meant. */
final class TypedNumbers {
    /** A stored number with decimals has an exponent, and so is not found by this. */
    private static final Pattern THREE_DIGITS = Pattern.compile("[.,](\\d{3})(?![\\deE])");

    private TypedNumbers() {}

    /** All such cells of a column are read alike, as most of those with a clear neighbour suggest. */
    static void settle(SheetCells cells) {
        List<Place> unclear = cells.where(THREE_DIGITS)
                .filter(cell -> Cell.hasUnclearMark(cells.get(cell.row(), cell.column())))
                .toList();
        Map<Integer, Integer> votesForComma = new HashMap<>();
        unclear.forEach(cell -> votesForComma.merge(cell.column(), vote(cells, cell), Integer::sum));
        for (Place cell : unclear) {
            int votes = votesForComma.getOrDefault(cell.column(), 0);
            if (votes != 0) {
                String ungrouped = cells.get(cell.row(), cell.column()).replace(votes > 0 ? "." : ",", "");
                cells.set(
                        cell.row(),
                        cell.column(),
                        THREE_DIGITS.matcher(ungrouped).replaceAll(".$1e0"));
            }
        }
    }

    /** 1 if the nearest clear number suggests a decimal comma, −1 if a point, and 0 if there is none. */
    private static int vote(SheetCells cells, Place cell) {
        String text = cells.get(cell.row(), cell.column());
        return Stream.of(1, -1, 2, -2)
                .map(step -> cells.get(cell.row() + step, cell.column()))
                .filter(other -> Cell.isNumber(other) && !Cell.hasUnclearMark(other))
                .map(other -> logSize(other, '.'))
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
