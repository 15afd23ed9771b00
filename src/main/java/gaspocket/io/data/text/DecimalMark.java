package gaspocket.io.data.text;

import gaspocket.units.WrittenNumber.Mark;
import java.util.Collections;
import java.util.List;

/**
 * What some cells show of their decimal mark. A cell such as 1,234 shows nothing, since its comma may part thousands.
 *
 * @param commas how many more cells show a decimal comma than a decimal point
 */
record DecimalMark(int commas, boolean unclearComma, boolean unclearPoint) {
    static DecimalMark of(List<String> cells) {
        List<Mark> marks = cells.stream().map(Cell::mark).toList();
        return new DecimalMark(
                Collections.frequency(marks, Mark.COMMA) - Collections.frequency(marks, Mark.POINT),
                marks.contains(Mark.UNCLEAR_COMMA),
                marks.contains(Mark.UNCLEAR_POINT));
    }

    /** The mark that the cells show, or else the given one. */
    char orElse(char other) {
        return commas == 0 ? other : commas > 0 ? ',' : '.';
    }

    /** The mark that the cells show, or else the one that is usual with the separator. */
    char orUsualWith(Separator separator) {
        boolean comma =
                unclearComma && (separator == Separator.SEMICOLON || (separator != Separator.COMMA && !unclearPoint));
        return orElse(comma ? ',' : '.');
    }

    /** Whether nothing shows the mark, and the other reading is likely too. */
    boolean isAssumed(Separator separator, boolean onSheet) {
        return commas == 0 && (unclearComma || (unclearPoint && (onSheet || separator == Separator.SEMICOLON)));
    }
}
