package gaspocket.io.export.web;

import gaspocket.units.Numbers;

/** Text and numbers as they go into a page. */
final class Html {
    private Html() {}

    /** A text that stays text, between tags or in a quoted attribute. It has no tab or line break, which part a table's cells. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char sign = text.charAt(i);
            if ("&<>\"'".indexOf(sign) >= 0 || sign < ' ') {
                escaped.append("&#").append((int) sign).append(';');
            } else {
                escaped.append(sign);
            }
        }
        return escaped.toString();
    }

    /** A number for a style or a script, fine enough for a place on a screen. */
    static String number(double value) {
        return Numbers.format(value, 5);
    }
}
