package gaspocket.study.session;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import gaspocket.units.Typography;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pit that is kept for comparison. A pin stores its inputs, so it is solved again like the pocket under the sliders. */
public record PinnedCurves(String name, Pocket pocket, FlowModel model, boolean thermal, boolean radiation) {
    /** The most pins: as many as can be told apart by their dashes. */
    public static final int MAX_COUNT = 4;

    private static final int LONGEST_NAME = 48;
    private static final String NAME = "name";

    static final JsonCodec<PinnedCurves> CODEC = new JsonCodec<>(PinnedCurves::write, PinnedCurves::read);

    /** For a name that may be empty. */
    static final JsonCodec<String> NAME_CODEC = new JsonCodec<>(name -> name, (entry, data) -> {
        String name = JsonCodec.TEXT.read(entry, data);
        return name.isEmpty() ? name : checked(name);
    });

    public PinnedCurves {
        name = checked(name);
    }

    private static String checked(String typed) {
        String name = typed.strip();
        if (name.isEmpty() || !TypedText.fits(name, LONGEST_NAME)) {
            throw new InvalidInputException("A pin's name must be 1 to " + LONGEST_NAME + " printable characters, not "
                    + ErrorPhrases.quote(name) + ".");
        }
        return name;
    }

    /** The present curves of a session, named after the inputs that determine them. */
    public static PinnedCurves of(Session session) {
        Pocket pocket = session.pocket();
        String name = modelOf(session) + ", Oh " + Numbers.format(pocket.get(Parameter.OH), 3)
                + ", " + Quantity.LENGTH.format(pocket.get(Parameter.RADIUS), 3)
                + (session.isSealed() ? ", sealed" : "")
                + Input.optional().stream()
                        .filter(input -> !input.isAbsentAt(session.get(input.independent())))
                        .map(input -> ", " + input.symbol() + " "
                                + input.independent().format(session))
                        .collect(Collectors.joining());
        String typeset = Typography.typeset(name);
        return of(typeset.substring(0, Math.min(typeset.length(), LONGEST_NAME)), session);
    }

    /** A session's model with its losses: "Stokes + heat". */
    static String modelOf(Session session) {
        return session.get(Settings.MODEL).label()
                + (session.get(Settings.THERMAL) ? " + heat" : "")
                + (session.get(Settings.RADIATION) ? " + sound" : "");
    }

    /** A name that is taken gets a number, so that no two things in a legend are called the same. */
    public static String uniqueName(String name, List<String> taken) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? name : name + " (" + number + ")")
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
    }

    private static PinnedCurves of(String name, Session session) {
        return new PinnedCurves(
                name,
                session.get(Settings.POCKET),
                session.get(Settings.MODEL),
                session.get(Settings.THERMAL),
                session.get(Settings.RADIATION));
    }

    public PinnedCurves named(String other) {
        return new PinnedCurves(other, pocket, model, thermal, radiation);
    }

    /** The name that a user gave it; empty if it has the one that it was given when it was pinned. */
    String ownName() {
        return name.equals(of(session()).name) ? "" : name;
    }

    /** The present curves of a session under a user's name, unless that is empty. */
    static PinnedCurves of(Session session, String ownName) {
        return ownName.isEmpty() ? of(session) : of(ownName, session);
    }

    /** A session with this pin's inputs. */
    public Session session() {
        return inPlaceOfPocket(Session.INITIAL);
    }

    /** Another session with this pin's inputs. */
    Session inPlaceOfPocket(Session session) {
        return session.with(Settings.POCKET, pocket)
                .with(Settings.MODEL, model)
                .with(Settings.THERMAL, thermal)
                .with(Settings.RADIATION, radiation);
    }

    private static List<String> inputKeys() {
        return List.of(Settings.POCKET.key(), Settings.MODEL.key(), Settings.THERMAL.key(), Settings.RADIATION.key());
    }

    private Object write() {
        Map<String, Object> data = new LinkedHashMap<>(Map.of(NAME, name));
        data.putAll(session().toData());
        data.keySet().removeIf(key -> !key.equals(NAME) && !inputKeys().contains(key));
        return data;
    }

    private static PinnedCurves read(String entry, Object data) {
        List<String> keys = Stream.concat(Stream.of(NAME), inputKeys().stream()).toList();
        Map<?, ?> map = new LinkedHashMap<>(JsonCodec.map(entry, data, keys));
        String name = JsonCodec.TEXT.readIn(map, NAME).orElse("");
        map.remove(NAME);
        return of(name, Session.fromData(map));
    }
}
