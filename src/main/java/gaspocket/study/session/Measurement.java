package gaspocket.study.session;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.physics.Response;
import gaspocket.units.EnumNames;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measured points that a session carries: a sweep of amplitude against frequency, or frequencies against an input.
 *
 * @param against the input, or empty for a sweep
 * @param signal what a sweep's amplitude is
 * @param points by rising x, in SI and linear
 */
public record Measurement(String name, Optional<PocketInput> against, Signal signal, List<Point> points) {
    public static final Measurement NONE = new Measurement("", Optional.empty(), Signal.DISPLACEMENT, List.of());

    /** The inputs that frequencies can be measured against. */
    public static final List<PocketInput> INPUTS = List.of(PocketInput.RADIUS, PocketInput.DEPTH, PocketInput.PRESSURE);

    /** This many keep a session far under its limit of 1 MB. */
    public static final int MAX_POINTS = 2000;

    static final JsonCodec<Measurement> CODEC = new JsonCodec<>(Measurement::write, Measurement::read);
    private static final JsonCodec<List<Double>> NUMBERS = JsonCodec.listOf(JsonCodec.number(0, 1e300), MAX_POINTS);

    /** A point, and the error of its y; 0 if none is given. */
    public record Point(double x, double y, double error) {}

    /** What an instrument records of a driven pit. */
    public enum Signal {
        /** |η(0)|, from a camera or an interferometer. */
        DISPLACEMENT(0, false),
        /** ω|η(0)|, from a vibrometer. */
        VELOCITY(1, false),
        /** |H|, from diffraction by an array. */
        VOLUME(0, true),
        /** ω²|H|, from a hydrophone. */
        SOUND(2, true);

        private final int power;
        private final boolean ofVolume;

        Signal(int power, boolean ofVolume) {
            this.power = power;
            this.ofVolume = ofVolume;
        }

        public boolean isOfVolume() {
            return ofVolume;
        }

        /** The signal over the elevation or the volume, at a dimensionless ω. */
        public double factor(double omega) {
            return Math.pow(omega, power);
        }

        public double of(Response response) {
            return factor(response.omega())
                    * (ofVolume
                                    ? response.shape().volumeChange()
                                    : response.shape().elevation(0))
                            .abs();
        }
    }

    public Measurement {
        String printable = name.codePoints()
                .mapToObj(Character::toString)
                .filter(PinnedCurves::isPrintable)
                .collect(Collectors.joining())
                .strip();
        name = printable.codePointCount(0, printable.length()) > 32
                ? printable.substring(0, printable.offsetByCodePoints(0, 31)) + "…"
                : printable;
        points = thinned(
                points.stream()
                        .filter(point -> point.x > 0 && point.y > 0 && point.x < 1e300 && point.y < 1e300)
                        .sorted(Comparator.comparingDouble(Point::x))
                        .toList(),
                MAX_POINTS);
    }

    /** At most so many points, each the geometric mean of a run of neighbours. */
    public static List<Point> thinned(List<Point> points, int most) {
        int run = (points.size() + most - 1) / most;
        return run <= 1
                ? points
                : IntStream.range(0, (points.size() + run - 1) / run)
                        .mapToObj(i -> points.subList(i * run, Math.min(points.size(), (i + 1) * run)))
                        .map(group -> new Point(
                                geometricMean(group, Point::x),
                                geometricMean(group, Point::y),
                                group.stream()
                                                .mapToDouble(Point::error)
                                                .average()
                                                .orElseThrow()
                                        / Math.sqrt(group.size())))
                        .toList();
    }

    private static double geometricMean(List<Point> points, ToDoubleFunction<Point> part) {
        return Math.exp(
                points.stream().mapToDouble(part).map(Math::log).average().orElseThrow());
    }

    /** Few enough points to leave a curve visible under them. */
    public static List<Point> thinnedForDrawing(List<Point> points) {
        return thinned(points, 300);
    }

    /** It never starts with the user's text, which a spreadsheet could take for a formula. */
    public String seriesName() {
        return "data: " + name;
    }

    public boolean isSweep() {
        return against.isEmpty() && !points.isEmpty();
    }

    /** The least and the greatest x. There must be a point. */
    public Interval range() {
        return new Interval(points.get(0).x, points.get(points.size() - 1).x);
    }

    public Measurement withName(String other) {
        return new Measurement(other, against, signal, points);
    }

    public Measurement withSignal(Signal other) {
        return new Measurement(name, against, other, points);
    }

    /** A session with these points, turned to a chart that shows them. */
    public Session shownIn(Session session) {
        Session carrying = session.with(Settings.MEASUREMENT, this);
        return against.map(input -> carrying.with(Settings.AGAINST, input)
                        .with(Settings.PHYSICAL_UNITS, true)
                        .with(Settings.TAB, Settings.Tab.MODES))
                .orElse(
                        session.get(Settings.TAB) == Settings.Tab.ARRAY
                                ? carrying
                                : carrying.with(Settings.TAB, Settings.Tab.RESPONSE));
    }

    private Object write() {
        Map<String, Object> data = new LinkedHashMap<>();
        if (!points.isEmpty()) {
            data.put("name", name);
            against.ifPresent(input -> data.put("against", EnumNames.of(input)));
            data.put("signal", EnumNames.of(signal));
            data.put("x", points.stream().map(Point::x).toList());
            data.put("y", points.stream().map(Point::y).toList());
            if (points.stream().anyMatch(point -> point.error > 0)) {
                data.put("error", points.stream().map(Point::error).toList());
            }
        }
        return data;
    }

    private static Measurement read(String entry, Object data) {
        Map<?, ?> map = JsonCodec.map(entry, data, List.of("name", "against", "signal", "x", "y", "error"));
        List<Double> x = NUMBERS.readIn(map, "x").orElse(List.of());
        List<Double> y = NUMBERS.readIn(map, "y").orElse(List.of());
        List<Double> errors = NUMBERS.readIn(map, "error").orElse(Collections.nCopies(x.size(), 0.0));
        if (y.size() != x.size() || errors.size() != x.size()) {
            throw new InvalidInputException(entry + " must have as many of \"y\" and \"error\" as of \"x\".");
        }
        Measurement read = new Measurement(
                JsonCodec.TEXT.readIn(map, "name").orElse(""),
                JsonCodec.choice(INPUTS).readIn(map, "against"),
                JsonCodec.choice(Signal.class).readIn(map, "signal").orElse(Signal.DISPLACEMENT),
                IntStream.range(0, x.size())
                        .mapToObj(i -> new Point(x.get(i), y.get(i), errors.get(i)))
                        .toList());
        return read.points.isEmpty() ? NONE : read;
    }
}
