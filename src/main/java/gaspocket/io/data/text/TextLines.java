package gaspocket.io.data.text;

import gaspocket.errors.InvalidInputException;
import java.util.Arrays;

/** The lines of a text that are not blank. They are kept as places in it, so that millions take little memory. */
public final class TextLines {
    private static final int MAX_LINES = 10_000_000;

    /** How far a cell in quotation marks may run on over line breaks. */
    private static final int LONGEST_BROKEN_CELL = 200;

    private final String text;

    /** For each line its start, its end and its number in the file. */
    private int[] places = new int[3 * 256];

    private int count;

    public TextLines(String text) {
        this.text = text;
        int number = 1;
        int start = 0;
        while (start < text.length()) {
            int end = endOfLine(start);
            int breaks = 1;
            for (int rest = afterBrokenCell(start, end); rest > end; rest = afterBrokenCell(rest, end)) {
                breaks += (int) text.substring(end, rest).lines().count() - 1;
                end = endOfLine(rest);
            }
            if (!isBlank(start, end)) {
                add(start, end, number);
            }
            number += breaks;
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
    }

    public int size() {
        return count;
    }

    public String get(int index) {
        return text.substring(places[3 * index], places[3 * index + 1]);
    }

    /** Its number in the file, from 1. */
    public int number(int index) {
        return places[3 * index + 2];
    }

    private void add(int start, int end, int number) {
        if (count == MAX_LINES) {
            throw new InvalidInputException("The file has more than 10 million lines; save a part of it.");
        }
        if (3 * count == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        places[3 * count] = start;
        places[3 * count + 1] = end;
        places[3 * count + 2] = number;
        count++;
    }

    private int endOfLine(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }

    private boolean isBlank(int start, int end) {
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (c > ' ' && c != ',' && c != ';' && c != '"') {
                return false;
            }
        }
        return true;
    }

    /**
     * The end of a line's last cell if that has a line break inside quotation marks, as a spreadsheet's header may, and
     * otherwise the line's own end.
     * A stray mark must not swallow rows, so the rest of the cell may not hold a digit at the start of a line.
     */
    private int afterBrokenCell(int start, int end) {
        int opening = -1;
        for (int at = start; at < end; at++) {
            if (text.charAt(at) == '"') {
                opening = opening < 0 ? at : -1;
            }
        }
        if (opening < 0 || (opening > start && ",;\t".indexOf(text.charAt(opening - 1)) < 0)) {
            return end;
        }
        String rest = text.substring(end, Math.min(text.length(), end + LONGEST_BROKEN_CELL));
        int closing = rest.indexOf('"');
        boolean broken = closing > 0
                && !rest.substring(0, closing).matches("(?s).*[\r\n]\\s*(\\d.*)?")
                && rest.substring(closing + 1).matches("(?s)([,;\t\r\n].*)?");
        return broken ? end + closing + 1 : end;
    }
}
