package gaspocket.units;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The words that stand for enum constants in flags and files: {@code CARBON_DIOXIDE} is {@code carbon-dioxide}. */
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds the constant for a word in any case, or refuses it with the list of words that exist. */
    public static <E extends Enum<E>> E parse(Class<E> type, String name, String word) {
        return parse(List.of(type.getEnumConstants()), name, word);
    }

    /** The same, among some constants only. */
    public static <E extends Enum<E>> E parse(List<E> constants, String name, String word) {
        return parse(constants, EnumNames::of, name, word);
    }

    /** The same, among choices that have words of their own. */
    public static <T> T parse(List<T> constants, Function<T, String> wordOf, String name, String word) {
        String wanted = word.strip().replaceAll("[ _]", "-");
        for (T constant : constants) {
            if (wordOf.apply(constant).equalsIgnoreCase(wanted)) {
                return constant;
            }
        }
        List<String> words = constants.stream().map(wordOf).toList();
        throw new InvalidInputException(
                name + " must be " + ErrorPhrases.either(words) + ", not " + ErrorPhrases.quote(word) + ".");
    }
}
