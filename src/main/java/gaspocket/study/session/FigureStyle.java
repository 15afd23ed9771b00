package gaspocket.study.session;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.units.EnumNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an exported figure carries besides its curves.
 *
 * @param ranges typed ranges of axes, by the figure's name and the axis's id, as in "frequency/P"
 * @param renames the author's words for labels, by what each label would otherwise read. Empty words remove the label
 */
public record FigureStyle(
        boolean cursor,
        boolean parameters,
        boolean legend,
        boolean grid,
        String title,
        Ground ground,
        Map<String, Interval> ranges,
        Map<String, String> renames) {
    public static final FigureStyle INITIAL =
            new FigureStyle(true, true, true, true, "", Ground.WHITE, Map.of(), Map.of());

    static final JsonCodec<FigureStyle> CODEC = new JsonCodec<>(FigureStyle::write, FigureStyle::read);
    private static final int LONGEST_TEXT = 200;
    private static final JsonCodec<List<Double>> ENDS = JsonCodec.listOf(JsonCodec.number(-1e300, 1e300), 2);

    /** What a figure is drawn on. */
    public enum Ground {
        WHITE,
        DARK,
        TRANSPARENT
    }

    public FigureStyle {
        title = checked("A title", title);
        ranges = Map.copyOf(ranges);
        renames = renames.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, rename -> checked("A label", rename.getValue())));
    }

    private static String checked(String what, String typed) {
        String text = typed.strip();
        if (!TypedText.fits(text, LONGEST_TEXT)) {
            throw new InvalidInputException(what + " must be at most " + LONGEST_TEXT + " printable characters, not "
                    + ErrorPhrases.quote(text) + ".");
        }
        return text;
    }

    public FigureStyle withParts(boolean withCursor, boolean withParameters, boolean withLegend, boolean withGrid) {
        return new FigureStyle(withCursor, withParameters, withLegend, withGrid, title, ground, ranges, renames);
    }

    public FigureStyle withTitle(String text) {
        return new FigureStyle(cursor, parameters, legend, grid, text, ground, ranges, renames);
    }

    public FigureStyle withGround(Ground other) {
        return new FigureStyle(cursor, parameters, legend, grid, title, other, ranges, renames);
    }

    /** Without the title, the ranges and the labels, which were typed for a figure and would not suit a lecture's slides. */
    public FigureStyle forSlides() {
        return new FigureStyle(cursor, parameters, legend, grid, "", ground, Map.of(), Map.of());
    }

    /** With the author's words for one label, or else with the figure's own. */
    public FigureStyle withRename(String label, Optional<String> words) {
        Map<String, String> changed = new HashMap<>(renames);
        changed.compute(label, (same, old) -> words.orElse(null));
        return new FigureStyle(cursor, parameters, legend, grid, title, ground, ranges, changed);
    }

    /** With one axis's range set, or else left to the figure. */
    public FigureStyle withRange(String key, Optional<Interval> range) {
        Map<String, Interval> changed = new HashMap<>(ranges);
        changed.compute(key, (same, old) -> range.orElse(null));
        return new FigureStyle(cursor, parameters, legend, grid, title, ground, changed, renames);
    }

    private Object write() {
        Map<String, Object> ends = new TreeMap<>();
        ranges.forEach((key, range) -> ends.put(key, List.of(range.from(), range.to())));
        return new TreeMap<>(Map.of(
                "cursor",
                cursor,
                "parameters",
                parameters,
                "legend",
                legend,
                "grid",
                grid,
                "title",
                title,
                "ground",
                EnumNames.of(ground),
                "ranges",
                ends,
                "renames",
                new TreeMap<>(renames)));
    }

    private static FigureStyle read(String name, Object data) {
        Map<?, ?> map = JsonCodec.map(
                name, data, List.of("cursor", "parameters", "legend", "grid", "title", "ground", "ranges", "renames"));
        Predicate<String> shown = key -> JsonCodec.FLAG.readIn(map, key).orElse(true);
        Map<String, Interval> ranges = new HashMap<>();
        JsonCodec.OBJECT.readIn(map, "ranges").orElse(Map.of()).forEach((key, value) -> {
            List<Double> ends = ENDS.read("A range", value);
            if (ends.size() < 2 || ends.get(0) >= ends.get(1)) {
                throw new InvalidInputException(
                        "A range must be two rising numbers, not " + ErrorPhrases.quote(ends.toString()) + ".");
            }
            ranges.put(String.valueOf(key), new Interval(ends.get(0), ends.get(1)));
        });
        Map<String, String> renames = new HashMap<>();
        JsonCodec.OBJECT
                .readIn(map, "renames")
                .orElse(Map.of())
                .forEach((key, value) -> renames.put(String.valueOf(key), JsonCodec.TEXT.read("A label", value)));
        return new FigureStyle(
                shown.test("cursor"),
                shown.test("parameters"),
                shown.test("legend"),
                shown.test("grid"),
                JsonCodec.TEXT.readIn(map, "title").orElse(""),
                JsonCodec.choice(Ground.class).readIn(map, "ground").orElse(Ground.WHITE),
                ranges,
                renames);
    }
}
