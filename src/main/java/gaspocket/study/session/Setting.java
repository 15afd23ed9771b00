package gaspocket.study.session;

import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@link Session}.
 *
 * @param key its name in a session file
 * @param initial its value in a new session, and in a file that leaves it out
 * @param undoable false for a view setting, such as the open tab, which undo leaves alone
 */
public record Setting<T>(String key, T initial, JsonCodec<T> codec, boolean undoable) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setting<?> that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
