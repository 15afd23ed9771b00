package gaspocket.io.session;

import gaspocket.figure.text.RichText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings the entries of a session, or of the preferences that hold one, from an earlier format to the present one. */
final class FormatMigration {
    /** The first format in which text between dollar signs is mathematics. */
    private static final int MATHEMATICS_SINCE = 5;

    private static final Set<String> TYPED_TEXTS = Set.of("scenes.caption", "pins.name", "figure_style.title");

    private FormatMigration() {}

    static Map<String, Object> toPresent(Map<String, Object> entries, int version) {
        return version < MATHEMATICS_SINCE ? withLiteralTexts("", entries) : entries;
    }

    /** {@code owner} is the key under which the object stands. Whatever is not valid is passed on, for the session to refuse. */
    private static Map<String, Object> withLiteralTexts(String owner, Map<?, ?> object) {
        Map<String, Object> migrated = new LinkedHashMap<>();
        object.forEach((key, value) -> migrated.put(String.valueOf(key), migrated(owner, String.valueOf(key), value)));
        return migrated;
    }

    private static Object migrated(String owner, String key, Object value) {
        if (value instanceof Map<?, ?> object) {
            return withLiteralTexts(key, object);
        } else if (value instanceof List<?> list) {
            return list.stream().map(item -> migrated(owner, key, item)).toList();
        }
        return value instanceof String text && TYPED_TEXTS.contains(owner + "." + key) ? RichText.literal(text) : value;
    }
}
