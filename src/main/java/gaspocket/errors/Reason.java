package gaspocket.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why there is no answer, or what a user should know about one: a kind, and the values that go with it. The program decides by the kind
 * and the values alone. Only what shows a reason asks for its {@link #sentence}.
 *
 * @param values numbers, names, controls, other reasons, and lists of those
 */
public record Reason(ReasonKind kind, List<Object> values) {
    /**
     * A reason that is a kind of its own. It is for a fault in a file or in typed text, and for the system's own words. Those have no remedy,
     * name no control, and are met once.
     */
    public static Reason words(String sentence) {
        return words(sentence, Failure.INVALID_INPUT);
    }

    static Reason words(String sentence, Failure failure) {
        return new OwnWords(Phrasing.withoutFullStop(sentence), failure).of();
    }

    /** The reason for which an exception was thrown. */
    public static Reason behind(UserFacingException exception) {
        return exception.reason();
    }

    /** The reasons behind a list that the API gives, such as a mode's warnings. */
    public static List<Reason> behind(List<String> sentences) {
        return ((SentenceList) sentences).reasons;
    }

    /** Reasons as the API gives them: an unmodifiable list of sentences. */
    public static List<String> asSentences(List<Reason> reasons) {
        return new SentenceList(List.copyOf(reasons));
    }

    /** Of reasons that are {@linkplain #isLike alike}, only the first. */
    public static List<Reason> firstOfEach(Stream<Reason> reasons) {
        List<Reason> firsts = new ArrayList<>();
        reasons.filter(reason -> firsts.stream().noneMatch(reason::isLike)).forEachOrdered(firsts::add);
        return List.copyOf(firsts);
    }

    public boolean is(ReasonKind other) {
        return kind.equals(other);
    }

    /** Whether two reasons differ in nothing but their numbers. */
    public boolean isLike(Reason other) {
        return is(other.kind) && areAlike(values, other.values);
    }

    private static boolean areAlike(Object one, Object other) {
        if (one instanceof Reason inner && other instanceof Reason otherInner) {
            return inner.isLike(otherInner);
        } else if (one instanceof List<?> items && other instanceof List<?> otherItems) {
            return items.size() == otherItems.size()
                    && IntStream.range(0, items.size()).allMatch(i -> areAlike(items.get(i), otherItems.get(i)));
        }
        return one instanceof Amount || one instanceof Number || one.equals(other);
    }

    /** The value at an index, which must be a number, in SI. */
    public double number(int index) {
        return values.get(index) instanceof Amount amount ? amount.value() : ((Number) values.get(index)).doubleValue();
    }

    /** This reason with other controls in the place of some that it names. */
    public Reason withControls(Map<Control, Control> replacements) {
        return new Reason(
                kind,
                values.stream()
                        .map(value -> value instanceof Reason inner
                                ? inner.withControls(replacements)
                                : value instanceof Control control
                                        ? replacements.getOrDefault(control, control)
                                        : value)
                        .toList());
    }

    public UserFacingException exception() {
        return exceptionCausedBy(null);
    }

    public UserFacingException exceptionCausedBy(@Nullable Throwable cause) {
        return kind.failure().exception(this, cause);
    }

    /** This reason as the explanation of an earlier exception, and thrown as the same type. */
    public UserFacingException inPlaceOf(UserFacingException cause) {
        return Failure.of(cause).exception(this, cause);
    }

    /** For a figure or a page, whose reader has no controls. */
    public String sentence() {
        return sentence(Control::plainName);
    }

    /** With each control under the name that it has in the window, or on the command line. */
    public String sentence(Function<Control, String> controlNames) {
        return Phrasing.forUser(this, controlNames);
    }
}
