package gaspocket.study.session;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The pins of a session and the pocket under its sliders, as one row of pits. A pit keeps its place in the row when it is swapped with
 * that pocket, so editing another pit does not rearrange a wall.
 */
public record Pits(Session session) {
    private List<PinnedCurves> pins() {
        return session.get(Settings.PINS);
    }

    public int count() {
        return pins().size() + 1;
    }

    /** The place of the pocket under the sliders. */
    public int place() {
        return Math.min(session.get(Settings.POCKET_PLACE), pins().size());
    }

    /** The place of the pin at an index. */
    public int placeOfPin(int index) {
        return index < place() ? index : index + 1;
    }

    private List<PinnedCurves> row() {
        List<PinnedCurves> row = new ArrayList<>(pins());
        row.add(place(), PinnedCurves.of(session, session.get(Settings.POCKET_NAME)));
        return row;
    }

    /** Each pit, as the session with that pit's inputs. */
    public List<Session> sessions() {
        List<Session> sessions = pins().stream()
                .map(pin -> pin.inPlaceOfPocket(session))
                .collect(Collectors.toCollection(ArrayList::new));
        sessions.add(place(), session);
        return List.copyOf(sessions);
    }

    /** Each pit's name: the one that a user gave it, or else what sets it apart from the others. */
    public List<String> names() {
        List<Session> sessions = sessions();
        List<String> names = new ArrayList<>();
        for (int place = 0; place < count(); place++) {
            String own = place == place()
                    ? session.get(Settings.POCKET_NAME)
                    : pins().get(place < place() ? place : place - 1).ownName();
            names.add(
                    PinnedCurves.uniqueName(own.isEmpty() ? PitName.among(sessions.get(place), sessions) : own, names));
        }
        return List.copyOf(names);
    }

    /** The session with the pocket pinned where it stands. The sliders then belong to the next pit of the row. */
    public Session withPocketPinned() {
        if (pins().size() == PinnedCurves.MAX_COUNT) {
            throw new InvalidInputException("There is room for " + PinnedCurves.MAX_COUNT + " pins; remove one first.");
        }
        return session.with(Settings.PINS, List.copyOf(row()))
                .with(Settings.POCKET_PLACE, place() + 1)
                .with(Settings.POCKET_NAME, "");
    }

    /** The session with other pins, which stand after the pocket, and with no wall. */
    public Session withPins(List<PinnedCurves> others) {
        return session.with(Settings.PINS, others)
                .with(Settings.POCKET_PLACE, 0)
                .with(Settings.WALL_PITCH, 0.0);
    }

    /** What the open tab calls the pin at an index. A chart of modes names it by its curves, unless a user has named it. */
    public String nameInLegend(int index) {
        return session.get(Settings.TAB) == Settings.Tab.RESPONSE
                ? names().get(placeOfPin(index))
                : pins().get(index).name();
    }

    public Session withPinNamed(int index, String name) {
        List<PinnedCurves> renamed = new ArrayList<>(pins());
        renamed.set(index, renamed.get(index).named(name));
        return session.with(Settings.PINS, List.copyOf(renamed));
    }

    public Session withoutPin(int index) {
        List<PinnedCurves> left = new ArrayList<>(pins());
        left.remove(index);
        return left.isEmpty()
                ? withPins(List.of())
                : session.with(Settings.PINS, List.copyOf(left))
                        .with(Settings.POCKET_PLACE, index < place() ? place() - 1 : place());
    }

    /** The session with the pit at a place under the sliders. The pocket that was there becomes a pin. */
    public Session withUnderSliders(int place) {
        List<PinnedCurves> others = row();
        PinnedCurves chosen = others.remove(place);
        return chosen.inPlaceOfPocket(session)
                .with(Settings.PINS, List.copyOf(others))
                .with(Settings.POCKET_PLACE, place)
                .with(Settings.POCKET_NAME, chosen.ownName())
                .withTraceRestarted();
    }

    public boolean areInOneWall() {
        return count() > 1 && session.get(Settings.WALL_PITCH) > 0;
    }

    /** The session with its pits in one wall, at a pitch that suits them, or with each alone. */
    public Session withWall(boolean on) {
        return session.with(Settings.WALL_PITCH, on ? PitRow.roomyPitch(sessions()) : 0);
    }

    /** The session with its pits in one wall at a pitch in m, unless they would touch. */
    public Session withPitch(double pitch) {
        PitRow.requirePossible(sessions(), pitch);
        return session.with(Settings.WALL_PITCH, pitch);
    }

    /** Refuses pits that cannot stand in one wall at the session's pitch. */
    public void requirePossibleWall() {
        Optional<Reason> disagreement = disagreement();
        if (disagreement.isPresent()) {
            throw disagreement.get().exception();
        }
        PitRow.requirePossible(sessions(), session.get(Settings.WALL_PITCH));
    }

    /** Which pins have another liquid, pressure or model than the pocket, if any has. */
    private Optional<Reason> disagreement() {
        List<Session> sessions = sessions();
        List<Reason> pins = IntStream.range(0, count())
                .boxed()
                .flatMap(place ->
                        difference(sessions.get(place))
                                .map(what -> Note.PIT_DIFFERS.of(names().get(place), what))
                                .stream())
                .toList();
        return pins.isEmpty() ? Optional.empty() : Optional.of(Refusal.PINS_CANNOT_SHARE_WALL.of(pins));
    }

    private Optional<String> difference(Session pin) {
        if (pin.pocket().liquid() != session.pocket().liquid()) {
            return Optional.of("liquid");
        }
        return PitRow.difference(pin, session)
                .or(() -> PinnedCurves.modelOf(pin).equals(PinnedCurves.modelOf(session))
                        ? Optional.empty()
                        : Optional.of("model"));
    }

    /** The session with every pin under the pocket's liquid, pressure and model. It is refused if a pin could not exist there. */
    public Session withPinsAgreeing() {
        return session.with(Settings.PINS, pins().stream().map(this::agreeing).toList());
    }

    private PinnedCurves agreeing(PinnedCurves pin) {
        Session agreeing =
                session.with(Settings.POCKET, pin.pocket().with(session.pocket().liquid()));
        for (Input input : PitRow.OF_LIQUID) {
            agreeing = agreeing.with(input, session.get(input));
        }
        return PinnedCurves.of(
                agreeing.with(Input.PRESSURE, session.get(Input.PRESSURE)).checked(), pin.ownName());
    }

    /**
     * The session after an edit. While a wall is on show, an edit of the pocket's liquid, pressure or model is one of the whole wall, so the
     * pins follow it.
     */
    public Session followingEdit(Session edited) {
        boolean follows = areInOneWall()
                && Stream.of(session, edited).allMatch(each -> each.get(Settings.TAB) == Settings.Tab.RESPONSE)
                && edited.get(Settings.PINS).equals(pins())
                && new Pits(edited).areInOneWall()
                && disagreement().isEmpty()
                && new Pits(edited).disagreement().isPresent();
        return follows ? new Pits(edited).withPinsAgreeing() : edited;
    }
}
