package gaspocket.io.data.text;

import gaspocket.units.NumberSyntax;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What parts the cells of a line. Commons CSV does not serve here: a line is split by itself, many times over, and a
 * cell may be in brackets, as a complex number is, or have spaces, as 190 ± 5 has.
 */
enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "bars"),
    SPACE(' ', "spaces"),
    COMMA(',', "commas");

    private static final int LONGEST_BRACKET = 80;
    private static final Pattern JOINER = Pattern.compile("±|\\+/?-|∠|/");
    private static final Pattern IMAGINARY = Pattern.compile("[+-]?" + NumberSyntax.POINTED + "[ij]");
    private static final Pattern LEVEL_OR_PERCENT = Pattern.compile("(?i)db\\w{0,3}|%");

    /** Between spaces, only a unit of these belongs to the number before it. An A or an s there is as likely a label. */
    private static final Predicate<String> JOINED_UNIT = Quantity.unitNamesOf(
            Quantity.FREQUENCY, Quantity.LENGTH, Quantity.VOLTAGE, Quantity.SPEED, Quantity.PRESSURE, Quantity.ANGLE);

    private final char mark;
    private final String plural;

    Separator(char mark, String plural) {
        this.mark = mark;
        this.plural = plural;
    }

    String plural() {
        return plural;
    }

    /** The first {@code most} cells of a line, without their quotation marks and the spaces around them. */
    List<String> split(String whole, int most) {
        String line = this == BAR ? whole.strip().replaceAll("^\\||\\|$", "") : whole;
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at <= line.length() && cells.size() < most) {
            while (at < line.length() && isBlank(line.charAt(at)) && (this == SPACE || line.charAt(at) != mark)) {
                at++;
            }
            if (this == SPACE && at == line.length()) {
                break;
            }
            int closing = at < line.length() && line.charAt(at) == '"' ? closingQuote(line, at) : -1;
            int end = endOfCell(line, Math.max(at, closing));
            String cell = closing < 0
                    ? line.substring(at, end).replace("\"", "")
                    : line.substring(at + 1, closing).replace("\"\"", "\"") + line.substring(closing + 1, end);
            add(cells, cell.trim());
            at = end + 1;
        }
        return cells;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u3000';
    }

    /** −1 if the mark at {@code opening} is a stray one. */
    private static int closingQuote(String line, int opening) {
        int at = line.indexOf('"', opening + 1);
        while (at >= 0 && line.startsWith("\"\"", at)) {
            at = line.indexOf('"', at + 2);
        }
        return at;
    }

    private int endOfCell(String line, int from) {
        int at = from;
        while (at < line.length() && !(this == SPACE ? isBlank(line.charAt(at)) : line.charAt(at) == mark)) {
            boolean opens = (this == SPACE || this == COMMA) && (line.charAt(at) == '(' || line.charAt(at) == '[');
            at = (opens ? closingBracket(line, at) : at) + 1;
        }
        return at;
    }

    /** The opening bracket's own place if none closes it soon. */
    private static int closingBracket(String line, int opening) {
        for (int at = opening + 1; at < Math.min(line.length(), opening + LONGEST_BRACKET); at++) {
            if (line.charAt(at) == ')' || line.charAt(at) == ']') {
                return at;
            }
        }
        return opening;
    }

    private void add(List<String> cells, String cell) {
        int last = cells.size() - 1;
        if (this != SPACE || last < 0 || cell.isEmpty() || cells.get(last).length() > LONGEST_BRACKET) {
            cells.add(cell);
        } else if (last > 0 && isOperator(cells.get(last), cells.get(last - 1), cell)) {
            cells.set(last - 1, cells.get(last - 1) + cells.remove(last) + cell);
        } else if (continues(cells.get(last), cell)) {
            cells.set(last, cells.get(last) + " " + cell);
        } else {
            cells.add(cell);
        }
    }

    /** Whether a sign joins the words beside it into one number, as in 3 - 4i and 1.5 × 10⁻⁵. */
    private static boolean isOperator(String sign, String before, String after) {
        return switch (sign) {
            case "+", "-" -> IMAGINARY.matcher(after).matches();
            case "×", "x", "*", "·" -> after.startsWith("10") && Cell.isNumber(before + "×" + after);
            default -> false;
        };
    }

    /** Whether a word belongs to the cell before it: as its unit, its error or its imaginary part. */
    private static boolean continues(String before, String word) {
        char first = word.charAt(0);
        if (Character.isDigit(word.charAt(word.length() - 1)) && (Character.isDigit(first) || first == '-')) {
            return before.endsWith("±") || before.endsWith("+/-") || before.endsWith("+-") || before.endsWith("∠");
        } else if (JOINER.matcher(word).lookingAt() || before.endsWith("/")) {
            return true;
        } else if (!Cell.isNumber(before)) {
            return !Cell.isNumber(word) && (first == '(' || first == '[') && !before.matches(".*[)\\]]|[#%*!]+");
        }
        return (first == '+' || first == '-')
                ? IMAGINARY.matcher(word).matches()
                : (JOINED_UNIT.test(word) || LEVEL_OR_PERCENT.matcher(word).matches());
    }
}
