package gaspocket.study.session;

import gaspocket.errors.Reason;
import gaspocket.physics.Cavity;
import gaspocket.physics.Life;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.rules.AdjustableInputs;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.sealed.Solubility;
import gaspocket.units.Numbers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The whole state that the session editor holds: an immutable value for each of the {@link Settings}. */
public final class Session implements AdjustableInputs<Session> {
    /** What a command starts from, and what a file means where it is silent. */
    public static final Session INITIAL = new Session(Map.of());

    /** Only what differs from its initial value, so that equal sessions have equal maps. */
    private final Map<Setting<?>, Object> changes;

    private Session(Map<Setting<?>, Object> changes) {
        this.changes = changes;
    }

    @SuppressWarnings("unchecked") // with() stores a T under a Setting<T>
    public <T> T get(Setting<T> setting) {
        return (T) changes.getOrDefault(setting, setting.initial());
    }

    @Override
    public double get(Input input) {
        return input.is(Input.Trait.OF_ARRAY) ? get(Settings.ARRAY).pitch() : pocket().get(ApiInputs.parameter(input));
    }

    @Override
    public boolean isSphere() {
        return get(Settings.POCKET).cavity() == Cavity.SPHERE;
    }

    @Override
    public Solubility solubility() {
        return Solubility.of(pocket().liquid(), pocket().gas());
    }

    /** {@link #INITIAL}, with another pocket. */
    public static Session of(Pocket pocket) {
        return INITIAL.with(Settings.POCKET, pocket);
    }

    /** {@link #INITIAL}, with the pocket of a mode, and with its array if it has one. */
    public static Session of(Mode mode) {
        Session alone = of(mode.pocket());
        return mode.array().map(array -> alone.with(Settings.ARRAY, array)).orElse(alone);
    }

    /** What a new window shows: {@link #INITIAL} with no other model behind the chosen one, and with an array worth looking at. */
    public static Session forNewWindow() {
        return INITIAL.with(Settings.COMPARE, List.of()).withFirstArray();
    }

    /** This session with the array of a new window. */
    public Session withFirstArray() {
        return withArrayFollowingRadius(7, 7, 4, true).with(Settings.ARRAY_DRIVEN, false);
    }

    /** This session with an array whose pitch stays so many radii, until it is set as a length. */
    public Session withArrayFollowingRadius(int rows, int columns, double radii, boolean hexagonal) {
        return store(Settings.ARRAY, PitArray.of(rows, columns, 1, hexagonal))
                .store(Settings.PITCH_IN_RADII, radii)
                .withPitchFollowing()
                .withCavitiesApart();
    }

    /**
     * This session with its pitch widened if the cavities would overlap. Only a pitch that follows the radius is
     * changed.
     */
    Session withCavitiesApart() {
        PitArray array = get(Settings.ARRAY);
        return get(Settings.PITCH_IN_RADII) > 0 && CavityOverlap.overlaps(this, array.rows() * array.columns())
                ? with(Settings.PITCH_IN_RADII, CavityOverlap.clearPitch(this) / get(Input.RADIUS))
                : this;
    }

    private Session withPitchFollowing() {
        double pitch = get(Settings.PITCH_IN_RADII) * get(Settings.POCKET).get(Parameter.RADIUS);
        return pitch == 0 ? this : store(Settings.ARRAY, get(Settings.ARRAY).withPitch(Numbers.round(pitch, 12)));
    }

    /** This session with one value changed. A pitch that follows the radius, or a drive that follows a mode, stops following when it is set. */
    public <T> Session with(Setting<T> setting, T value) {
        Session changed = store(setting, value);
        if (setting.equals(Settings.DRIVE)) {
            return changed.store(Settings.DRIVE_FOLLOWS, FollowedMode.NONE);
        }
        if (changed.isSealed() != isSealed()) {
            return changed.withPitchFollowing().withChartsFollowingSeal();
        }
        if (changed.get(Settings.AGAINST) != get(Settings.AGAINST)) {
            return changed.withTraceRestarted();
        }
        if (changed.get(Settings.ARRAY).pitch() != get(Settings.ARRAY).pitch()) {
            return changed.store(Settings.PITCH_IN_RADII, 0.0);
        }
        return setting.equals(Settings.POCKET) || setting.equals(Settings.PITCH_IN_RADII)
                ? changed.withPitchFollowing()
                : changed;
    }

    /** An open pit is charted against P, as in the paper, and a sealed one against the pressure. Any other input stays. */
    private Session withChartsFollowingSeal() {
        return get(Settings.AGAINST).storedAs() == Input.PRESSURE
                ? with(Settings.AGAINST, isSealed() ? Input.PRESSURE : Input.P)
                : this;
    }

    private <T> Session store(Setting<T> setting, T value) {
        if (get(setting).equals(value)) {
            return this;
        }
        Map<Setting<?>, Object> changed = new HashMap<>(changes);
        if (value.equals(setting.initial())) {
            changed.remove(setting);
        } else {
            changed.put(setting, value);
        }
        return new Session(changed);
    }

    /** As {@link #with}, for a user's value. One that a session file could not hold is refused under {@code name}. */
    public <T> Session withChecked(Setting<T> setting, String name, T value) {
        return with(setting, setting.codec().read(name, setting.codec().write(value)));
    }

    /** The pocket as it is solved. With heat conduction on, the chosen κ is ignored and P is defined with κ = 1. */
    public Pocket pocket() {
        Pocket chosen = get(Settings.POCKET);
        return get(Settings.THERMAL) ? chosen.with(Parameter.KAPPA, 1) : chosen;
    }

    /** This session with one input set, as its slider does. A trace grows to take in the cursor. */
    @Override
    public Session with(Input input, double value) {
        if (input.is(Input.Trait.OF_ARRAY)) {
            return with(Settings.ARRAY, get(Settings.ARRAY).withPitch(value));
        }
        Combination.of()
                .with(Feature.HEAT, get(Settings.THERMAL))
                .with(Feature.CHOSEN_KAPPA, input == Input.KAPPA)
                .require();
        Parameter stored = ApiInputs.parameter(input.storedAs());
        double result = pocket().with(ApiInputs.parameter(input), value).get(stored);
        Pocket changed = get(Settings.POCKET).with(stored, result);
        if (input == Input.RADIUS && keepsDepth()) {
            // The depth is stored as λ. Rounding keeps it from drifting, so that curves against the radius stay cached.
            changed = changed.with(Parameter.DEPTH, Numbers.round(get(Input.DEPTH), 12));
        }
        Session moved = with(Settings.POCKET, changed);
        return isTracing() ? moved.with(Settings.TRACE, get(Settings.TRACE).reaching(moved.cursor())) : moved;
    }

    /**
     * This session with several inputs set together, as flags set them: each takes its value whatever the others are. In a sealed pit
     * the bulge is the one with which it was sealed.
     */
    public Session withInputs(Map<Input, Double> values) {
        boolean keeps = get(Settings.RADIUS_KEEPS_DEPTH);
        Session session = with(
                Settings.RADIUS_KEEPS_DEPTH, keeps && values.keySet().stream().noneMatch(Input.LAMBDA::setsTheSameAs));
        for (Input input : Input.inOrderOfSetting(values.keySet())) {
            session = session.with(input.independent(), Objects.requireNonNull(values.get(input)));
        }
        return session.with(Settings.RADIUS_KEEPS_DEPTH, keeps);
    }

    /** Whether the Modes tab shows a map over two inputs. */
    public boolean isMap() {
        return get(Settings.AND_AGAINST).isPresent();
    }

    /** This session with a map over its input and the one that most often goes with that. The map is of the mode that was alone, if one was. */
    public Session withMap() {
        Input second = switch (get(Settings.AGAINST)) {
            case P -> Input.OH;
            case OH -> Input.P;
            case RADIUS -> isSphere() ? Input.VOLUME : Input.DEPTH;
            default -> Input.RADIUS;
        };
        int alone = get(Settings.MODE_ALONE);
        return with(Settings.AND_AGAINST, Optional.of(second))
                .with(Settings.MODE, alone == Settings.ALL_MODES ? get(Settings.MODE) : alone);
    }

    /** This session with a map if it has none, and otherwise with the charts against the map's first input. */
    public Session withMapToggled() {
        return isMap() ? againstOnly(get(Settings.AGAINST)) : withMap();
    }

    /** This session with the Modes tab charted against one input, and not as a map. */
    public Session againstOnly(Input input) {
        return with(Settings.AND_AGAINST, Optional.empty()).with(Settings.AGAINST, input);
    }

    /** This session with the cursor of the Modes tab at an x. On a map it keeps its y. */
    public Session withCursorAt(double x) {
        return isMap() ? MapInputs.of(this).movedAcross(this, x) : with(get(Settings.AGAINST), x);
    }

    /** Whether a change of the radius keeps the depth. A sphere has none, and keeps λ. */
    public boolean keepsDepth() {
        return get(Settings.RADIUS_KEEPS_DEPTH) && !isSphere();
    }

    /** This session with its gas sealed in at the present pressure, or with its pit opened as it now stands. */
    public Session withSeal(boolean on) {
        return with(Input.SEALED_AT, on ? get(Input.PRESSURE) : Double.NaN);
    }

    /** This session with its clock put back to the end of the pocket's life if it is past that, or to 0 if there is no saturation. */
    public Session withClockWithinLife() {
        if (get(Input.TIME) == 0) {
            return this;
        } else if (Input.SATURATION.isAbsentFrom(this)) {
            return with(Input.TIME, 0);
        }
        Life life = pocket().life();
        return life.comesToRest() ? this : with(Input.TIME, Math.min(get(Input.TIME), life.seconds()));
    }

    /** The value of the input that the Modes charts go against. */
    private double cursor() {
        return get(get(Settings.AGAINST));
    }

    public boolean isTracing() {
        return get(Settings.TRACE).isOn();
    }

    /** This session with Trace on and nothing drawn yet, or with it off. */
    public Session withTrace(boolean on) {
        return with(Settings.TRACE, on ? TracedRange.between(cursor(), cursor()) : TracedRange.OFF);
    }

    /** This session with nothing drawn yet, if Trace is on. */
    public Session withTraceRestarted() {
        return withTrace(isTracing());
    }

    /** This session with Trace on, and the curves drawn from the least value of their input up to the cursor. */
    public Session withTraceUpToCursor() {
        return with(Settings.TRACE, TracedRange.between(get(Settings.AGAINST).least(), cursor()));
    }

    /** This session with one mode alone on the Modes tab, or with {@link Settings#ALL_MODES}. A shape that fills the tab becomes that mode's. */
    public Session withModeAlone(int number) {
        Session changed = with(Settings.MODE_ALONE, number);
        return number != Settings.ALL_MODES && PictureName.SHAPES.contains(get(Settings.ENLARGED))
                ? changed.with(Settings.ENLARGED, PictureName.SHAPES.get(number))
                : changed;
    }

    /** This session with its drive following a mode, whose frequency is now so many Hz. */
    public Session withDriveFollowing(FollowedMode mode, double hertz) {
        return withChecked(Settings.DRIVE, "Drive in Hz", hertz).with(Settings.DRIVE_FOLLOWS, mode);
    }

    /** What its open view asks for. */
    public Combination features() {
        Combination pit = Combination.of(Feature.ofModel(get(Settings.MODEL)))
                .with(Feature.HEAT, get(Settings.THERMAL))
                .in(this);
        Settings.PitView view = get(Settings.PIT_VIEW);
        return switch (get(Settings.TAB)) {
            case MODES ->
                pit.with(
                        Feature.CHOSEN_KAPPA,
                        get(Settings.AGAINST) == Input.KAPPA
                                || get(Settings.AND_AGAINST).equals(Optional.of(Input.KAPPA)));
            case PIT ->
                view == Settings.PitView.PLUCK
                        ? pit.with(Feature.PLUCK)
                        : pit.with(Feature.AZIMUTHAL, get(Settings.AZIMUTHAL) > 0)
                                .with(Feature.FLOW, view != Settings.PitView.SURFACE)
                                .with(Feature.PRESSURE_MAP, view == Settings.PitView.PRESSURE);
            case RESPONSE ->
                pit.with(
                                get(Settings.RESPONSE_VIEW) == Settings.ResponseView.STREAMING
                                        ? Feature.STREAMING
                                        : Feature.RESPONSE)
                        .with(Feature.ROW, new Pits(this).areInOneWall());
            case ARRAY -> pit.with(Feature.ARRAY).with(Feature.RESPONSE, get(Settings.ARRAY_DRIVEN));
            case PAPER -> Combination.of();
        };
    }

    /** Why another value of a setting would be refused; empty if it would not, or if this session is refused alike. */
    public <T> Optional<Reason> reasonAgainst(Setting<T> setting, T value) {
        return with(setting, value)
                .features()
                .refusal()
                .filter(reason -> features().refusal().filter(reason::isLike).isEmpty());
    }

    /** This session, unless its P or Oh is past every model's limit. */
    public Session checked() {
        PocketCodec.check(this);
        return this;
    }

    /** This session with the view settings of {@code other}: its tab, viewpoint and playback. */
    public Session withViewOf(Session other) {
        return withAll(
                Settings.all().stream().filter(setting -> !setting.undoable()).toList(), other);
    }

    /** This session with some settings taken from another. */
    public Session withAll(List<Setting<?>> settings, Session from) {
        Session result = this;
        for (Setting<?> setting : settings) {
            result = result.copy(setting, from);
        }
        return result;
    }

    private <T> Session copy(Setting<T> setting, Session from) {
        return with(setting, from.get(setting));
    }

    /** Every setting as plain data, by key. */
    public Map<String, Object> toData() {
        Map<String, Object> data = new LinkedHashMap<>();
        Settings.all().forEach(setting -> data.put(setting.key(), written(setting)));
        return data;
    }

    /** The same, less what has its initial value. */
    Map<String, Object> changesToData() {
        Map<String, Object> data = new LinkedHashMap<>();
        Settings.all().stream()
                .filter(changes::containsKey)
                .forEach(setting -> data.put(setting.key(), written(setting)));
        return data;
    }

    private <T> Object written(Setting<T> setting) {
        return setting.codec().write(get(setting));
    }

    /** The session that {@link #toData} describes. What the data leaves out keeps its initial value. */
    public static Session fromData(Object data) {
        Map<?, ?> map = JsonCodec.map(
                "A session", data, Settings.all().stream().map(Setting::key).toList());
        Session session = INITIAL;
        for (Setting<?> setting : Settings.all()) {
            session = session.read(setting, map);
        }
        // A file that names a mode to design, and says nothing of the loudest, means that mode.
        boolean namesAMode =
                map.containsKey(Settings.DESIGN_MODE.key()) && !map.containsKey(Settings.DESIGN_LOUDEST.key());
        return (namesAMode ? session.with(Settings.DESIGN_LOUDEST, false) : session).checked();
    }

    private <T> Session read(Setting<T> setting, Map<?, ?> map) {
        return with(setting, setting.codec().readIn(map, setting.key()).orElse(setting.initial()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Session that && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    @Override
    public String toString() {
        return toData().toString();
    }
}
