package gaspocket.io.export.web;

import gaspocket.figure.text.RichText;
import gaspocket.figure.text.Span;
import gaspocket.units.Numbers;
import java.util.stream.Collectors;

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

    /** A user's text, with its formulas as live text. */
    static String richText(String typed) {
        return RichText.stretches(RichText.parse(typed).spans()).stream()
                .map(stretch -> {
                    String markup = stretch.stream().map(Html::span).collect(Collectors.joining());
                    return stretch.get(0).isFormula()
                            ? "<span class=\"formula\" dir=\"ltr\">" + markup + "</span>"
                            : markup;
                })
                .collect(Collectors.joining());
    }

    private static String span(Span span) {
        String markup = span.kind() == Span.Kind.VARIABLE ? element("i", escape(span.text())) : escape(span.text());
        for (int level = span.scripts().length() - 1; level >= 0; level--) {
            markup = element(span.scripts().charAt(level) == '^' ? "sup" : "sub", markup);
        }
        return markup;
    }

    private static String element(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
