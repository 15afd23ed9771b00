package gaspocket.errors;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place that turns a {@link Reason} into words. */
final class Phrasing {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    /** An ordinary first word. A symbol such as P or Oh keeps its capital in the middle of a sentence. */
    private static final Pattern ORDINARY_START = Pattern.compile("A |[A-Z][a-z]{2}|No |It |Is |At ");

    private final StringBuilder text = new StringBuilder();
    private final Function<Control, String> controlNames;
    private final boolean withApiAdvice;

    private Phrasing(Function<Control, String> controlNames, boolean withApiAdvice) {
        this.controlNames = controlNames;
        this.withApiAdvice = withApiAdvice;
    }

    static String forUser(Reason reason, Function<Control, String> controlNames) {
        return new Phrasing(controlNames, false).sentence(reason);
    }

    static String forApi(Reason reason) {
        return new Phrasing(Control::plainName, true).sentence(reason);
    }

    static String withoutFullStop(String sentence) {
        return sentence.strip().replaceFirst("\\.$", "");
    }

    private String sentence(Reason reason) {
        append(reason);
        return text.toString().endsWith("?") ? text.toString() : text + ".";
    }

    /** A reason within another is a clause of its sentence, unless it follows a full stop. */
    private void append(Reason reason) {
        int start = text.length();
        boolean isClause = start > 0 && !text.toString().endsWith(". ");
        String advice = withApiAdvice ? reason.kind().apiAdvice() : "";
        fill(reason.kind().statement() + (advice.isEmpty() ? "" : "; " + advice), reason.values());
        if (isClause
                && ORDINARY_START.matcher(text).region(start, text.length()).lookingAt()) {
            text.setCharAt(start, Character.toLowerCase(text.charAt(start)));
        }
    }

    /** A statement with no values may quote a user's text, so braces in it are left alone. */
    private void fill(String template, List<Object> values) {
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int done = 0;
        while (!values.isEmpty() && placeholder.find()) {
            text.append(template, done, placeholder.start());
            appendValue(values.get(Integer.parseInt(placeholder.group(1))));
            done = placeholder.end();
        }
        text.append(template, done, template.length());
    }

    private void appendValue(Object value) {
        if (value instanceof Reason inner) {
            append(inner);
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                text.append(i == 0 ? "" : i == items.size() - 1 ? " and " : ", ");
                appendValue(items.get(i));
            }
        } else {
            text.append(value instanceof Control control ? controlNames.apply(control) : value);
        }
    }
}
