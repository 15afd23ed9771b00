package gaspocket.app.model;

import gaspocket.errors.UserFacingException;
import gaspocket.rules.Input;
import gaspocket.study.session.Pits;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** The one session that every control shows and edits, with its undo history. For the FX thread only. */
public final class SessionEditor {
    private static final int MAX_STEPS = 200;

    private final ReadOnlyObjectWrapper<Session> session;
    private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final Deque<Session> past = new ArrayDeque<>();
    private final Deque<Session> future = new ArrayDeque<>();
    /** The session at the end of the last completed undo step. */
    private Session settled;

    private final ReadOnlyBooleanWrapper touring = new ReadOnlyBooleanWrapper();
    private Optional<SetAside> aside = Optional.empty();

    /** The user's own session and history, while the tour has the window. */
    private record SetAside(Session session, List<Session> past, List<Session> future) {}

    public SessionEditor(Session initial) {
        session = new ReadOnlyObjectWrapper<>(initial);
        settled = initial;
    }

    public Session session() {
        return session.get();
    }

    public <T> T get(Setting<T> setting) {
        return session().get(setting);
    }

    /** Calls {@code listener} now, and whenever the chosen part of the session changes. */
    public <T> void watch(Function<Session, T> part, Consumer<T> listener) {
        listener.accept(part.apply(session()));
        session.addListener((property, before, after) -> {
            if (!part.apply(before).equals(part.apply(after))) {
                listener.accept(part.apply(after));
            }
        });
    }

    public <T> void watch(Setting<T> setting, Consumer<T> listener) {
        watch(current -> current.get(setting), listener);
    }

    /** Whether the session meets a condition, from now on. */
    public BooleanExpression whether(Predicate<Session> condition) {
        BooleanProperty holds = new SimpleBooleanProperty();
        watch(condition::test, holds::set);
        return holds;
    }

    /**
     * Applies a change. If it is refused, nothing changes and the {@link UserFacingException} goes to the caller. A change that
     * shortens the pocket's life takes the clock back with it, or the clock would stop nearly every drag. Pins that share a wall follow too.
     */
    public void edit(UnaryOperator<Session> change) {
        Session changed = new Pits(session()).followingEdit(change.apply(session()));
        session.set((changed.get(Input.TIME) == session().get(Input.TIME) ? changed.withClockWithinLife() : changed)
                .checked());
        if (!dragging.get()) {
            endStep();
        }
    }

    public <T> void set(Setting<T> setting, T value) {
        edit(current -> current.with(setting, value));
    }

    /**
     * Sets an input after checking its value against the other inputs. The session itself accepts a pitch that is too
     * small, because increasing the radius can leave it with one. A depth that the user has set is kept from then on, as --depth is.
     */
    public void set(Input input, double value) {
        edit(current -> current.with(input, input.checkIn(value, current))
                .with(Settings.RADIUS_KEEPS_DEPTH, input == Input.DEPTH || current.get(Settings.RADIUS_KEEPS_DEPTH)));
    }

    public void apply(PocketPreset preset) {
        edit(preset::appliedTo);
    }

    /** Restores a new window's session, but keeps the tab and the scenes. */
    public void reset() {
        edit(current -> Session.forNewWindow().withAll(List.of(Settings.TAB, Settings.SCENES), current));
    }

    /** Sets the session and its history aside, and shows another until {@link #endTour}. */
    public void startTour(Session tour) {
        setDragging(false);
        aside = aside.or(() -> Optional.of(new SetAside(session(), List.copyOf(past), List.copyOf(future))));
        touring.set(true);
        restore(new SetAside(tour, List.of(), List.of()));
    }

    /** Gives back what was set aside, if anything was. */
    public void endTour() {
        aside.ifPresent(own -> {
            setDragging(false);
            restore(own);
        });
        aside = Optional.empty();
        touring.set(false);
    }

    private void restore(SetAside state) {
        past.clear();
        past.addAll(state.past);
        future.clear();
        future.addAll(state.future);
        settled = state.session;
        session.set(settled);
        endStep();
    }

    public ReadOnlyBooleanProperty touring() {
        return touring.getReadOnlyProperty();
    }

    /** The user's session, even while the tour is on show. */
    public Session ownSession() {
        return aside.map(SetAside::session).orElseGet(this::session);
    }

    /** While this is on, edits make one step of the history and axes hold still. */
    public void setDragging(boolean on) {
        dragging.set(on);
        if (!on) {
            endStep();
        }
    }

    public ReadOnlyBooleanProperty dragging() {
        return dragging.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canUndo() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedo() {
        return canRedo.getReadOnlyProperty();
    }

    public void undo() {
        moveThroughHistory(past, future);
    }

    public void redo() {
        moveThroughHistory(future, past);
    }

    private void moveThroughHistory(Deque<Session> from, Deque<Session> to) {
        setDragging(false);
        if (!from.isEmpty()) {
            to.push(settled);
            settled = from.pop().withViewOf(settled);
            session.set(settled);
            endStep();
        }
    }

    private void endStep() {
        if (!settled.withViewOf(session()).equals(session())) {
            past.push(settled);
            future.clear();
            if (past.size() > MAX_STEPS) {
                past.removeLast();
            }
        }
        settled = session();
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
