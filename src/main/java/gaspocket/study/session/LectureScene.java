package gaspocket.study.session;

import gaspocket.errors.InvalidInputException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One step of a lecture: a state of the window, with a caption.
 *
 * @param state what is on show. The settings that belong to the whole session, such as its measurement, are left out
 * @param zooms the axes that are zoomed
 * @param sweeps whether the sweep starts on arrival
 */
public record LectureScene(String caption, Session state, List<Zoom> zooms, boolean sweeps) {
    /** This many, each with four pins, take under 1 MB of a session. */
    public static final int MAX_COUNT = 200;

    /** In characters: enough for a problem in four parts. */
    public static final int LONGEST_CAPTION = 600;

    static final JsonCodec<List<LectureScene>> LIST_CODEC =
            JsonCodec.numberedList("Scene", new JsonCodec<>(LectureScene::write, LectureScene::read), MAX_COUNT);

    /** The range on show of the axis with an id. */
    public record Zoom(String axis, double min, double max, boolean log) {
        public Zoom {
            if (!(min < max) || (log && min <= 0)) {
                throw new InvalidInputException(
                        "A zoom must rise from \"min\" to \"max\", and be above zero on a logarithmic axis.");
            }
        }

        private static JsonCodec<List<Zoom>> listCodec() {
            return JsonCodec.listOf(new JsonCodec<>(Zoom::write, Zoom::read), 16);
        }

        private Object write() {
            return new TreeMap<>(Map.of("axis", axis, "min", min, "max", max, "log", log));
        }

        private static Zoom read(String name, Object data) {
            Map<?, ?> map = JsonCodec.map("A zoom", data, List.of("axis", "min", "max", "log"));
            JsonCodec<Double> end = JsonCodec.number(-1e30, 1e30);
            return new Zoom(
                    JsonCodec.TEXT.readIn(map, "axis").orElse(""),
                    end.readIn(map, "min").orElse(0.0),
                    end.readIn(map, "max").orElse(0.0),
                    JsonCodec.FLAG.readIn(map, "log").orElse(false));
        }
    }

    public LectureScene {
        caption = caption.strip().replaceAll("\\R", "\n");
        int length = caption.codePointCount(0, caption.length());
        if (length > LONGEST_CAPTION) {
            throw new InvalidInputException(
                    "A caption holds at most " + LONGEST_CAPTION + " characters, not " + length + ".");
        }
        if (!TypedText.isPrintable(caption.replace('\n', ' '))) {
            throw new InvalidInputException("A caption may hold only printable characters and line breaks.");
        }
        state = state.withAll(ofWholeSession(), Session.INITIAL);
        zooms = zooms.stream().sorted(Comparator.comparing(Zoom::axis)).toList();
    }

    /** A scene with no zoom and no sweep. */
    public LectureScene(String caption, Session state) {
        this(caption, state, List.of(), false);
    }

    private static List<Setting<?>> ofWholeSession() {
        return List.of(
                Settings.SCENES,
                Settings.MEASUREMENT,
                Settings.INSTRUMENT,
                Settings.FIGURE_STYLE,
                Settings.LISTEN_SLOWDOWN,
                Settings.DESIGN_TARGET,
                Settings.DESIGN_MODE,
                Settings.DESIGN_LOUDEST,
                Settings.DESIGN_VARY,
                Settings.DESIGN_IN_ARRAY);
    }

    /** A session turned to this scene. */
    public Session shownIn(Session session) {
        return state.withAll(ofWholeSession(), session);
    }

    public LectureScene withCaption(String text) {
        return new LectureScene(text, state, zooms, sweeps);
    }

    public LectureScene withSweep(boolean on) {
        return new LectureScene(caption, state, zooms, on);
    }

    private Object write() {
        Map<String, Object> data = new LinkedHashMap<>(Map.of("caption", caption));
        data.put("sweep", sweeps);
        data.put("zoom", Zoom.listCodec().write(zooms));
        data.put("state", state.changesToData());
        return data;
    }

    private static LectureScene read(String name, Object data) {
        Map<?, ?> map = JsonCodec.map("A scene", data, List.of("caption", "sweep", "zoom", "state"));
        Map<?, ?> state = JsonCodec.map(
                "A scene's state",
                JsonCodec.OBJECT.readIn(map, "state").orElse(Map.of()),
                Settings.all().stream()
                        .filter(setting -> !ofWholeSession().contains(setting))
                        .map(Setting::key)
                        .toList());
        return new LectureScene(
                JsonCodec.TEXT.readIn(map, "caption").orElse(""),
                Session.fromData(state),
                Zoom.listCodec().readIn(map, "zoom").orElse(List.of()),
                JsonCodec.FLAG.readIn(map, "sweep").orElse(false));
    }
}
