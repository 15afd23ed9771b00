package gaspocket.io.session;

import gaspocket.errors.InvalidInputException;
import gaspocket.study.session.JsonCodec;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How the window was left.
 *
 * @param bounds x, y, width and height on the desktop, or empty before the first close
 */
public record SavedWindowState(
        Session session, List<Double> bounds, boolean maximised, boolean dark, double zoom, List<String> recent) {
    public static final int MAX_RECENT = 8;
    public static final double MIN_ZOOM = 0.7;
    public static final double MAX_ZOOM = 2;
    public static final SavedWindowState INITIAL =
            new SavedWindowState(Session.forNewWindow(), List.of(), false, false, 1, List.of());

    /** An entry that is damaged takes its initial value and is reported; the others are kept. */
    static SavedWindowState fromData(Map<String, Object> data, Consumer<InvalidInputException> onDamage) {
        return new SavedWindowState(
                orElse(
                        () -> Optional.ofNullable(data.get("session")).map(Session::fromData),
                        INITIAL.session,
                        onDamage),
                orElse(
                        () -> JsonCodec.listOf(JsonCodec.number(-1e5, 1e5), 4).readIn(data, "bounds"),
                        INITIAL.bounds,
                        onDamage),
                orElse(() -> JsonCodec.FLAG.readIn(data, "maximised"), INITIAL.maximised, onDamage),
                orElse(() -> JsonCodec.FLAG.readIn(data, "dark"), INITIAL.dark, onDamage),
                orElse(() -> JsonCodec.number(MIN_ZOOM, MAX_ZOOM).readIn(data, "zoom"), INITIAL.zoom, onDamage),
                orElse(
                        () -> JsonCodec.listOf(JsonCodec.TEXT, MAX_RECENT).readIn(data, "recent"),
                        INITIAL.recent,
                        onDamage));
    }

    private static <T> T orElse(Supplier<Optional<T>> reader, T initial, Consumer<InvalidInputException> onDamage) {
        try {
            return reader.get().orElse(initial);
        } catch (InvalidInputException damaged) {
            onDamage.accept(damaged);
            return initial;
        }
    }

    Map<String, Object> toData() {
        return new TreeMap<>(Map.of(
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
    }

    /** What {@code stored} becomes when it takes the changes that led from {@code before} to these preferences. */
    SavedWindowState mergedInto(SavedWindowState stored, SavedWindowState before) {
        int used = 0;
        while (used < recent.size()
                && !mostRecent(recent.subList(0, used), before.recent).equals(recent)) {
            used++;
        }
        return new SavedWindowState(
                (session.equals(before.session) ? stored.session : session)
                        .with(Settings.SCENES, (scenes().equals(before.scenes()) ? stored : this).scenes()),
                bounds.equals(before.bounds) ? stored.bounds : bounds,
                maximised == before.maximised ? stored.maximised : maximised,
                dark == before.dark ? stored.dark : dark,
                zoom == before.zoom ? stored.zoom : zoom,
                mostRecent(recent.subList(0, used), stored.recent));
    }

    private List<LectureScene> scenes() {
        return session.get(Settings.SCENES);
    }

    /** A list of recent files after some more have been used. */
    public static List<String> mostRecent(List<String> newer, List<String> older) {
        return Stream.concat(newer.stream(), older.stream())
                .distinct()
                .limit(MAX_RECENT)
                .toList();
    }
}
