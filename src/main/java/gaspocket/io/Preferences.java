package gaspocket.io;

import gaspocket.errors.UserFacingException;
import gaspocket.study.Codec;
import gaspocket.study.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * How the window was left.
 *
 * @param bounds x, y, width and height on the desktop, or empty before the first close
 */
public record Preferences(
        Session session, List<Double> bounds, boolean maximised, boolean dark, double zoom, List<String> recent) {
    public static final int MOST_RECENT = 8;
    public static final Preferences INITIAL = new Preferences(Session.INITIAL, List.of(), false, false, 1, List.of());

    /** The file's usual place on this system. */
    public static Path location() {
        return OperatingSystem.current().configFolder().resolve("preferences.json");
    }

    /** Never fails: an entry that is damaged takes its initial value, and the others are kept. */
    public static Preferences read(Path path) {
        Map<String, Object> data = Files.isRegularFile(path)
                ? orElse(() -> Optional.of(JsonFile.read(path, SessionFile.VERSION)), Map.of())
                : Map.of();
        return new Preferences(
                orElse(() -> Optional.ofNullable(data.get("session")).map(Session::fromData), INITIAL.session),
                orElse(() -> Codec.listOf(Codec.number(-1e5, 1e5), 4).readIn(data, "bounds"), INITIAL.bounds),
                orElse(() -> Codec.FLAG.readIn(data, "maximised"), INITIAL.maximised),
                orElse(() -> Codec.FLAG.readIn(data, "dark"), INITIAL.dark),
                orElse(() -> Codec.number(0.7, 2).readIn(data, "zoom"), INITIAL.zoom),
                orElse(() -> Codec.listOf(Codec.TEXT, MOST_RECENT).readIn(data, "recent"), INITIAL.recent));
    }

    private static <T> T orElse(Supplier<Optional<T>> reader, T initial) {
        try {
            return reader.get().orElse(initial);
        } catch (UserFacingException damaged) {
            return initial;
        }
    }

    /** Returns whether the file could be written. The program works just as well when it cannot. */
    public boolean write(Path path) {
        Map<String, Object> data = new TreeMap<>(Map.of(
                "session",
                session.toData(),
                "bounds",
                bounds,
                "maximised",
                maximised,
                "dark",
                dark,
                "zoom",
                zoom,
                "recent",
                recent));
        try {
            Files.createDirectories(path.toAbsolutePath().getParent());
            JsonFile.write(path, SessionFile.VERSION, data);
            return true;
        } catch (IOException | UserFacingException unwritable) {
            return false;
        }
    }
}
