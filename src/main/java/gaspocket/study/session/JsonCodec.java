package gaspocket.study.session;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.errors.UserFacingException;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Turns a value into plain data (maps, lists, strings, numbers, booleans) and back, refusing data that is not valid.
 */
public final class JsonCodec<T> {
    public static final JsonCodec<Boolean> FLAG =
            new JsonCodec<>(value -> value, (name, data) -> cast(Boolean.class, "true or false", name, data));
    public static final JsonCodec<String> TEXT =
            new JsonCodec<>(value -> value, (name, data) -> cast(String.class, "text in quotes", name, data));

    static final JsonCodec<Map<?, ?>> OBJECT =
            new JsonCodec<>(value -> value, (name, data) -> cast(Map.class, "an object in braces", name, data));

    private final Function<T, Object> writer;
    private final BiFunction<String, Object, T> reader;

    JsonCodec(Function<T, Object> writer, BiFunction<String, Object, T> reader) {
        this.writer = writer;
        this.reader = reader;
    }

    public Object write(T value) {
        return writer.apply(value);
    }

    /** Reads the data of the entry called {@code name}. */
    public T read(String name, Object data) {
        return reader.apply(name, data);
    }

    /** Reads one entry of a map, if it is there. */
    public Optional<T> readIn(Map<?, ?> map, String key) {
        return Optional.ofNullable(map.get(key)).map(data -> read("\"" + key + "\"", data));
    }

    public static JsonCodec<Double> number(double min, double max) {
        return new JsonCodec<>(value -> value, (name, data) -> {
            double value = cast(Number.class, "a number", name, data).doubleValue();
            if (!(value >= min && value <= max)) {
                throw Refusal.VALUE_OUT_OF_RANGE.exception(
                        name, Numbers.amount(min), Numbers.amount(max), Numbers.amount(value));
            }
            return value;
        });
    }

    public static JsonCodec<Integer> whole(int min, int max) {
        return new JsonCodec<>(value -> value, (name, data) -> {
            double value = number(min, max).read(name, data);
            if (value != Math.rint(value)) {
                throw new InvalidInputException(name + " must be a whole number, not " + Numbers.brief(value) + ".");
            }
            return (int) value;
        });
    }

    public static <E extends Enum<E>> JsonCodec<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()));
    }

    public static <E extends Enum<E>> JsonCodec<E> choice(List<E> constants) {
        return choice(constants, EnumNames::of);
    }

    /** One of some constants, or the word "none". */
    static <E extends Enum<E>> JsonCodec<Optional<E>> choiceOrNone(List<E> constants) {
        return choice(
                Stream.concat(Stream.of(Optional.<E>empty()), constants.stream().map(Optional::of))
                        .toList(),
                chosen -> chosen.map(EnumNames::of).orElse("none"));
    }

    static <T> JsonCodec<T> choice(List<T> choices, Function<T, String> word) {
        return new JsonCodec<>(
                word::apply, (name, data) -> EnumNames.parse(choices, word, name, TEXT.read(name, data)));
    }

    public static <E> JsonCodec<List<E>> listOf(JsonCodec<E> item, int max) {
        return new JsonCodec<>(values -> values.stream().map(item::write).toList(), (name, data) -> {
            List<?> items = cast(List.class, "a list", name, data);
            if (items.size() > max) {
                throw new InvalidInputException(name + " holds at most " + max + " entries, not " + items.size() + ".");
            }
            return items.stream().map(each -> item.read(name, each)).toList();
        });
    }

    /** A list whose refusals name the entry, as in "Scene 3: …". */
    static <E> JsonCodec<List<E>> numberedList(String noun, JsonCodec<E> item, int max) {
        JsonCodec<List<Object>> unread = listOf(new JsonCodec<>(data -> data, (name, data) -> data), max);
        return new JsonCodec<>(listOf(item, max)::write, (name, data) -> {
            List<E> entries = new ArrayList<>();
            for (Object each : unread.read(name, data)) {
                try {
                    entries.add(item.read(name, each));
                } catch (UserFacingException refusal) {
                    throw Note.IN_ENTRY
                            .of(noun, entries.size() + 1, Reason.behind(refusal))
                            .exceptionCausedBy(refusal);
                }
            }
            return List.copyOf(entries);
        });
    }

    /** The data as a map with no key but those listed, so that a misspelt key is never passed over. */
    public static Map<?, ?> map(String name, Object data, Collection<String> keys) {
        Map<?, ?> map = OBJECT.read(name, data);
        for (Object key : map.keySet()) {
            if (!keys.contains(String.valueOf(key))) {
                throw new InvalidInputException(
                        name + " has no entry called " + ErrorPhrases.quote(String.valueOf(key)) + ".");
            }
        }
        return map;
    }

    private static <V> V cast(Class<V> type, String expected, String name, Object data) {
        if (!type.isInstance(data)) {
            throw new InvalidInputException(
                    name + " must be " + expected + ", not " + ErrorPhrases.quote(String.valueOf(data)) + ".");
        }
        return type.cast(data);
    }
}
