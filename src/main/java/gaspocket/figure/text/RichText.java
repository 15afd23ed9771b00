package gaspocket.figure.text;

import gaspocket.errors.Note;
import gaspocket.units.TextDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A text whose formulas have been read.
 *
 * @param notUnderstood what its author should be warned of
 */
public record RichText(List<Span> spans, List<ShownAsTyped> notUnderstood) {
    /**
     * An escaped dollar sign, or a formula. Pandoc's rule tells a formula from two prices: no space may follow its first
     * sign, and its last may have neither a space before it nor a digit after it.
     */
    private static final Pattern DOLLARS =
            Pattern.compile("\\\\\\$|(\\$\\$?)(?!\\s)((?:\\\\.|[^\\\\$\\n])++)(?<!\\s)\\1(?!\\d)");

    private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z]+");

    /** Reads a text as it is typed, with mathematics between dollar signs. */
    public static RichText parse(String typed) {
        List<Span> spans = new ArrayList<>();
        List<ShownAsTyped> notUnderstood = new ArrayList<>();
        int from = 0;
        for (Matcher found = DOLLARS.matcher(typed); found.find(); from = found.end()) {
            addWords(typed.substring(from, found.start()), spans, notUnderstood);
            Optional<RichText> formula = Optional.ofNullable(found.group(2)).flatMap(FormulaParser::parse);
            if (formula.isPresent()) {
                spans.addAll(formula.get().spans);
                notUnderstood.addAll(formula.get().notUnderstood);
            } else if (found.group(2) == null) {
                spans.add(words("$"));
            } else {
                spans.add(words(found.group()));
                notUnderstood.add(new ShownAsTyped(found.group(), Note.FORMULA_LACKS_BRACE));
            }
        }
        addWords(typed.substring(from), spans, notUnderstood);
        return new RichText(joined(spans), List.copyOf(notUnderstood));
    }

    /** Only a command that we know counts as a forgotten dollar sign, since a backslash may also be part of a folder's name. */
    private static void addWords(String text, List<Span> spans, List<ShownAsTyped> notUnderstood) {
        spans.add(words(text));
        COMMAND.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(command -> FormulaParser.parse(command + "{x}{x}")
                        .orElseThrow()
                        .notUnderstood
                        .isEmpty())
                .forEach(command -> notUnderstood.add(new ShownAsTyped(command, Note.COMMAND_OUTSIDE_FORMULA)));
    }

    private static Span words(String text) {
        return new Span(text, Span.Kind.WORDS);
    }

    /** The same text in as few spans as can be, so that a file holds it in few pieces. */
    public static List<Span> joined(List<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).withText(span.text()).equals(span)) {
                joined.set(last, span.withText(joined.get(last).text() + span.text()));
            } else if (!span.text().isEmpty()) {
                joined.add(span);
            }
        }
        return List.copyOf(joined);
    }

    /** Spans in stretches, which are words and formulas in turn. */
    public static List<List<Span>> stretches(List<Span> spans) {
        List<List<Span>> stretches = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            if (i == 0 || spans.get(i).isFormula() != spans.get(i - 1).isFormula()) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(spans.get(i));
        }
        return stretches;
    }

    /** What must be typed to show a text just as it stands. Its dollar signs are escaped only if they would mean something. */
    public static String literal(String text) {
        return DOLLARS.matcher(text).find() ? text.replace("$", "\\$") : text;
    }

    /** A typed text as it reads without italics or small type, as in "p₀" and "ω^2". */
    public static String plain(String typed) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (Span span : parse(typed).spans) {
            plain.append(span.scripts().startsWith("^") && !raised ? "^" : "");
            plain.append(span.scripts().endsWith("_") ? withLoweredDigits(span.text()) : span.text());
            raised = span.scripts().startsWith("^");
        }
        return plain.toString();
    }

    private static String withLoweredDigits(String text) {
        StringBuilder lowered = new StringBuilder();
        text.chars().forEach(sign -> lowered.append((char) (sign >= '0' && sign <= '9' ? '₀' + sign - '0' : sign)));
        return lowered.toString();
    }

    /** The text without its formulas. Only this decides whether it runs from right to left. */
    public String words() {
        return spans.stream().filter(span -> !span.isFormula()).map(Span::text).collect(Collectors.joining());
    }

    public boolean isRightToLeft() {
        return TextDirection.isRightToLeft(words());
    }
}
