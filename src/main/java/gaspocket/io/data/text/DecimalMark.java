package gaspocket.io.data.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What some cells show of their decimal mark. A cell such as 1,234 shows nothing, since its comma may part thousands.
 *
 * @param commas how many more cells show a decimal comma than a decimal point
 */
record DecimalMark(int commas, boolean unclearComma, boolean unclearPoint) {
    private static final Pattern DIGITS = Pattern.compile("(\\d[\\d.,]*+)([eEdD][+-]?\\d)?");
    private static final Pattern GROUPED = Pattern.compile("([+-]?[1-9]\\d{0,2}([.,])\\d{3}(?:\\2\\d{3})*)(?![\\d.,])");

    static DecimalMark of(List<String> cells) {
        int commas = 0;
        boolean unclearComma = false;
        boolean unclearPoint = false;
        for (String cell : cells) {
            Matcher number = DIGITS.matcher(cell.replaceAll("(?<=\\d)[\\h'’](?=\\d{3})", ""));
            if (Cell.isNumber(cell) && !Cell.isPair(cell) && number.find()) {
                String digits = number.group(1);
                int last = Integer.signum(digits.lastIndexOf(',') - digits.lastIndexOf('.'));
                if (number.group(2) != null || !GROUPED.matcher(digits).matches()) {
                    commas += last;
                } else if (digits.length() > "123,456".length()) {
                    commas -= last;
                } else {
                    unclearComma |= last > 0;
                    unclearPoint |= last < 0;
                }
            }
        }
        return new DecimalMark(commas, unclearComma, unclearPoint);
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
    boolean isAssumed(Separator separator) {
        return commas == 0 && (unclearComma || (unclearPoint && separator == Separator.SEMICOLON));
    }

    /** A number without the marks that part its thousands, given its decimal mark. */
    static String withoutThousands(String number, char mark) {
        int end = number.indexOf(mark) < 0 ? number.length() : number.indexOf(mark);
        String whole = number.substring(0, end);
        return GROUPED.matcher(whole).matches()
                ? whole.replace(mark == '.' ? "," : ".", "") + number.substring(end)
                : number;
    }
}
