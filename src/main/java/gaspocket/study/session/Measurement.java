package gaspocket.study.session;

import gaspocket.errors.NotCombinableException;
import gaspocket.numerics.Interval;
import gaspocket.physics.MeasuredPoint;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measured points that a session carries: a sweep of amplitude against frequency, or frequencies against an input.
 *
 * @param against the input, or empty for a sweep
 * @param signal what a sweep's amplitude is
 * @param signalAssumed whether neither the file nor the user said so
 * @param trace what is drawn and fitted, after any division
 * @param division what a sweep was divided by, and what it was before
 */
public record Measurement(
        String name,
        Optional<Input> against,
        Signal signal,
        boolean signalAssumed,
        MeasuredTrace trace,
        Optional<Division> division) {
    public static final Measurement NONE = new Measurement("", Optional.empty(), Signal.DISPLACEMENT, false, List.of());

    /** The inputs that frequencies can be measured against. */
    public static final List<Input> INPUTS = Input.offeredFor(Input.Use.MEASUREMENT);

    static final JsonCodec<Measurement> CODEC = new JsonCodec<>(Measurement::write, Measurement::read);
    /** {@code name} is that of the reference. */
    public record Division(String name, MeasuredTrace reference, MeasuredTrace undivided) {
        public Division {
            name = printable(name);
        }
    }

    public Measurement {
        name = printable(name);
    }

    /** With no phases and no reference. */
    public Measurement(
            String name, Optional<Input> against, Signal signal, boolean signalAssumed, List<MeasuredPoint> points) {
        this(name, against, signal, signalAssumed, new MeasuredTrace(points, List.of()), Optional.empty());
    }

    private static String printable(String name) {
        String printable = name.codePoints()
                .mapToObj(Character::toString)
                .filter(TypedText::isPrintable)
                .collect(Collectors.joining())
                .strip();
        return printable.codePointCount(0, printable.length()) > 32
                ? printable.substring(0, printable.offsetByCodePoints(0, 31)) + "…"
                : printable;
    }

    /** By rising x, in SI and linear. */
    public List<MeasuredPoint> points() {
        return trace.points();
    }

    /** The points whose x is within a range, or at its end but for rounding. */
    public List<MeasuredPoint> pointsWithin(Interval range) {
        return points().stream()
                .filter(point -> range.holdsButForRounding(point.x()))
                .toList();
    }

    /** Divided by a reference sweep, in place of any that it was divided by before. */
    public Measurement dividedBy(String referenceName, MeasuredTrace reference) {
        requireSweep(against);
        MeasuredTrace undivided = undivided().trace;
        return new Measurement(
                name,
                against,
                signal,
                signalAssumed,
                undivided.dividedBy(reference),
                Optional.of(new Division(referenceName, reference, undivided)));
    }

    /** Refuses a reference for points that go against an input. */
    public static void requireSweep(Optional<Input> against) {
        if (against.isPresent()) {
            throw new NotCombinableException(
                    "Only a sweep can be divided by a reference, and these points are frequencies against the "
                            + against.get().noun() + ".");
        }
    }

    public Measurement undivided() {
        return new Measurement(
                name,
                against,
                signal,
                signalAssumed,
                division.map(Division::undivided).orElse(trace),
                Optional.empty());
    }

    /** How many points the reference does not reach. */
    public int outsideReference() {
        return undivided().points().size() - points().size();
    }

    /** "velocity", or "displacement (assumed)". */
    public String signalName() {
        return EnumNames.of(signal) + (signalAssumed ? " (assumed)" : "");
    }

    public boolean isSweep() {
        return against.isEmpty() && !points().isEmpty();
    }

    /** The least and the greatest x. There must be a point. */
    public Interval range() {
        return new Interval(
                points().get(0).x(), points().get(points().size() - 1).x());
    }

    public Measurement withName(String other) {
        return new Measurement(other, against, signal, signalAssumed, trace, division);
    }

    public Measurement withSignal(Signal other) {
        return new Measurement(name, against, other, false, trace, division);
    }

    /** A session with these points, turned to a chart that shows them. */
    public Session shownIn(Session session) {
        Session carrying = session.with(Settings.MEASUREMENT, this);
        return against.map(input -> carrying.againstOnly(input)
                        .with(Settings.PHYSICAL_UNITS, true)
                        .with(Settings.TAB, Settings.Tab.MODES))
                .orElse(
                        session.get(Settings.TAB) == Settings.Tab.ARRAY
                                ? carrying
                                : carrying.with(Settings.TAB, Settings.Tab.RESPONSE)
                                        .with(Settings.RESPONSE_VIEW, Settings.ResponseView.MOTION));
    }

    private Object write() {
        Map<String, Object> data = new LinkedHashMap<>();
        if (!points().isEmpty()) {
            data.put("name", name);
            against.ifPresent(input -> data.put("against", EnumNames.of(input)));
            data.put("signal", EnumNames.of(signal));
            if (signalAssumed) {
                data.put("signal_assumed", true);
            }
            undivided().trace.writeInto(data);
            division.ifPresent(by -> {
                Map<String, Object> reference = new LinkedHashMap<>(Map.of("name", by.name));
                by.reference.writeInto(reference);
                data.put("reference", reference);
            });
        }
        return data;
    }

    private static Measurement read(String entry, Object data) {
        Map<?, ?> map =
                JsonCodec.map(entry, data, withTrace("name", "against", "signal", "signal_assumed", "reference"));
        Measurement read = new Measurement(
                JsonCodec.TEXT.readIn(map, "name").orElse(""),
                JsonCodec.choice(INPUTS).readIn(map, "against"),
                JsonCodec.choice(Signal.class).readIn(map, "signal").orElse(Signal.DISPLACEMENT),
                JsonCodec.FLAG.readIn(map, "signal_assumed").orElse(false),
                MeasuredTrace.readIn(entry, map),
                Optional.empty());
        if (read.points().isEmpty()) {
            return NONE;
        }
        return JsonCodec.OBJECT
                .readIn(map, "reference")
                .map(found -> JsonCodec.map("\"reference\"", found, withTrace("name")))
                .map(found -> read.dividedBy(
                        JsonCodec.TEXT.readIn(found, "name").orElse(""), MeasuredTrace.readIn("\"reference\"", found)))
                .orElse(read);
    }

    private static List<String> withTrace(String... keys) {
        return Stream.concat(Stream.of(keys), MeasuredTrace.KEYS.stream()).toList();
    }
}
