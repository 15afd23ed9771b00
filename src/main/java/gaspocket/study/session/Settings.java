package gaspocket.study.session;

import gaspocket.physics.FlowModel;
import gaspocket.physics.InstrumentTerm;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Every entry of a session. Keys and initial values are part of the file format, and never change. */
public final class Settings {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<Pocket> POCKET = edit("pocket", Pocket.DEFAULT, PocketCodec.CODEC);
    /** Whether a change of the radius keeps the depth of a cylindrical pit. Otherwise it keeps λ. */
    public static final Setting<Boolean> RADIUS_KEEPS_DEPTH = edit("radius_keeps_depth", false, JsonCodec.FLAG);

    public static final Setting<FlowModel> MODEL = edit("model", FlowModel.STOKES, JsonCodec.choice(FlowModel.class));
    public static final Setting<Boolean> THERMAL = edit("thermal", false, JsonCodec.FLAG);
    public static final Setting<Boolean> RADIATION = edit("radiation", false, JsonCodec.FLAG);

    /** The models drawn faintly behind the chosen one. */
    public static final Setting<List<FlowModel>> COMPARE =
            edit("compare", List.of(FlowModel.POTENTIAL), JsonCodec.listOf(JsonCodec.choice(FlowModel.class), 16));
    /** Whether Miller and Nyborg's estimate is drawn. */
    public static final Setting<Boolean> ESTIMATE = edit("miller_nyborg", true, JsonCodec.FLAG);

    public static final Setting<Boolean> PHYSICAL_UNITS = edit("physical_units", true, JsonCodec.FLAG);
    /** The input that the Modes charts go against. */
    public static final Setting<Input> AGAINST = edit("against", Input.P, JsonCodec.choice(Input.chartable()));

    /** A second input. With one, the Modes tab shows a map of one mode, which is {@link #MODE}. */
    public static final Setting<Optional<Input>> AND_AGAINST =
            edit("and_against", Optional.empty(), JsonCodec.choiceOrNone(Input.chartable()));

    public static final Setting<MapColour> MAP_COLOUR =
            edit("map_colour", MapColour.FREQUENCY, JsonCodec.choice(MapColour.class));

    /** Whether the axes of those inputs are logarithmic. */
    public static final Setting<Boolean> LOG_P = edit("log_p", true, JsonCodec.FLAG);

    public static final Setting<RightChart> RIGHT_CHART =
            edit("right_chart", RightChart.DAMPING, JsonCodec.choice(RightChart.class));

    /** It comes after {@link #AGAINST}, since a change of that starts it afresh. */
    public static final Setting<TracedRange> TRACE = edit("trace", TracedRange.OFF, TracedRange.CODEC);

    /** The value of {@link #MODE_ALONE} with which the Modes tab shows every mode. */
    public static final int ALL_MODES = -1;

    /** The one mode that the Modes tab shows. */
    public static final Setting<Integer> MODE_ALONE =
            edit("mode_alone", ALL_MODES, JsonCodec.whole(ALL_MODES, PictureName.SHAPES.size() - 1));

    /** The picture that fills the tab, in the views that have it. */
    public static final Setting<PictureName> ENLARGED =
            edit("enlarged", PictureName.NONE, JsonCodec.choice(PictureName.class));

    /** Whether the Pit tab shows its grid of modes. */
    public static final Setting<Boolean> MODE_GRID = edit("mode_grid", true, JsonCodec.FLAG);

    public static final Setting<List<PinnedCurves>> PINS =
            edit("pins", List.of(), JsonCodec.listOf(PinnedCurves.CODEC, PinnedCurves.MAX_COUNT));

    /** How many pins stand before the pocket under the sliders, in the row of {@link Pits}. */
    public static final Setting<Integer> POCKET_PLACE =
            edit("pocket_place", 0, JsonCodec.whole(0, PinnedCurves.MAX_COUNT));

    /** The name that a user gave the pocket under the sliders while it was a pin; empty if there is none. */
    public static final Setting<String> POCKET_NAME = edit("pocket_name", "", PinnedCurves.NAME_CODEC);

    /** The pitch in m at which the pocket and the pins stand in one wall; 0 while each is alone. */
    public static final Setting<Double> WALL_PITCH = edit("wall_pitch_m", 0.0, JsonCodec.number(0, Input.PITCH.most()));

    /** The mode of the Pit tab: its nodal circles, and its nodal diameters. */
    public static final Setting<Integer> MODE = edit("mode", 0, JsonCodec.whole(0, Limits.HIGHEST_MODE));

    public static final Setting<Integer> AZIMUTHAL = edit("azimuthal", 0, JsonCodec.whole(0, Limits.MAX_AZIMUTHAL));

    /** The viewpoint of the surface, in degrees about its axis and above its plane. */
    public static final Setting<Double> TURN = view("turn_deg", -25.0, JsonCodec.number(-180, 180));

    public static final double MIN_TILT = 5;
    public static final Setting<Double> TILT = view("tilt_deg", 32.0, JsonCodec.number(MIN_TILT, 90));

    public static final Setting<PitView> PIT_VIEW = view("pit_view", PitView.SURFACE, JsonCodec.choice(PitView.class));

    public static final Setting<PluckStart> PLUCK_START =
            view("pluck_start", PluckStart.FINGER, JsonCodec.choice(PluckStart.class));

    /** Where the finger presses, from the centre, 0, to the rim, 1. */
    public static final Setting<Double> PLUCK_AT = view("pluck_at", 0.0, JsonCodec.number(0, 1));

    /** The most that a pluck is drawn from rest, in mouth radii. */
    public static final double MAX_PLUCK = 0.4;

    /** How far the finger has moved the meniscus in the picture, in mouth radii; negative is into the pit. */
    public static final Setting<Double> PLUCK_ELEVATION =
            view("pluck_elevation", -0.3, JsonCodec.number(-MAX_PLUCK, MAX_PLUCK));

    /** How many times a ring is slowed to be heard; 0 until one has been chosen. */
    public static final Setting<Double> LISTEN_SLOWDOWN = view("listen_slowdown", 0.0, JsonCodec.number(0, 1e15));

    public static final Setting<Double> DRIVE = edit("drive_hz", 1e5, JsonCodec.number(0, 1e18));

    /** While the drive follows a mode, {@link #DRIVE} serves only where that mode does not ring. Setting the drive ends it. */
    public static final Setting<FollowedMode> DRIVE_FOLLOWS =
            edit("drive_follows", FollowedMode.NONE, JsonCodec.choice(FollowedMode.class));

    public static final Setting<Double> SOUND_PRESSURE = edit("sound_pressure_pa", 1e3, JsonCodec.number(1e-9, 1e9));

    public static final Setting<ResponseView> RESPONSE_VIEW =
            view("response_view", ResponseView.MOTION, JsonCodec.choice(ResponseView.class));

    public static final Setting<PitArray> ARRAY = edit("array", PitArray.of(1, 2, 45e-6, false), ArrayCodec.CODEC);

    /** The pitch in radii while it follows the radius; 0 once it has been set as a length. */
    public static final Setting<Double> PITCH_IN_RADII = edit("pitch_in_radii", 0.0, JsonCodec.number(0, 1000));

    /** Whether the Array tab shows the wall under sound, in place of a free pattern. */
    public static final Setting<Boolean> ARRAY_DRIVEN = view("array_driven", false, JsonCodec.FLAG);

    /** The pit whose own response is drawn, counted row by row; −1 for none. */
    public static final Setting<Integer> ARRAY_PIT =
            view("array_pit", -1, JsonCodec.whole(-1, Limits.MAX_ROWS * Limits.MAX_ROWS - 1));

    /** Whether a design is for the pit within the array, and not alone. */
    public static final Setting<Boolean> DESIGN_IN_ARRAY = view("design_in_array", false, JsonCodec.FLAG);

    public static final Setting<Double> DESIGN_TARGET = view("design_hz", 2e5, JsonCodec.number(1e-3, 1e15));
    public static final Setting<Integer> DESIGN_MODE = view("design_mode", 0, JsonCodec.whole(0, Limits.HIGHEST_MODE));
    /** Whether a design tunes the loudest mode, in place of {@link #DESIGN_MODE}. */
    public static final Setting<Boolean> DESIGN_LOUDEST = view("design_loudest", true, JsonCodec.FLAG);

    public static final Setting<Input> DESIGN_VARY =
            view("design_vary", Input.RADIUS, JsonCodec.choice(Input.offeredFor(Input.Use.DESIGN)));

    public static final Setting<Integer> PAPER_FIGURE = view("paper_figure", 1, JsonCodec.whole(1, 8));
    public static final Setting<List<Input>> LECTURE_SLIDERS = view(
            "lecture_sliders", List.of(Input.P, Input.OH), JsonCodec.listOf(JsonCodec.choice(Input.ofPocket()), 16));

    /** A multiple of the normal tempo of animation. */
    public static final Setting<Double> SPEED = view("speed", 1.0, JsonCodec.number(0.1, 10));

    public static final Setting<Boolean> RING_DOWN = view("ring_down", false, JsonCodec.FLAG);
    public static final Setting<Boolean> TRUE_RATIOS = view("true_ratios", true, JsonCodec.FLAG);
    public static final Setting<FigureStyle> FIGURE_STYLE =
            view("figure_style", FigureStyle.INITIAL, FigureStyle.CODEC);
    public static final Setting<Measurement> MEASUREMENT = edit("measurement", Measurement.NONE, Measurement.CODEC);
    /** The terms of the bench that the fit of a sweep frees. */
    public static final Setting<List<InstrumentTerm>> INSTRUMENT =
            edit("instrument", List.of(), JsonCodec.listOf(JsonCodec.choice(InstrumentTerm.class), 16));

    public static final Setting<Tab> TAB = view("tab", Tab.MODES, JsonCodec.choice(Tab.class));

    public static final Setting<List<LectureScene>> SCENES = edit("scenes", List.of(), LectureScene.LIST_CODEC);

    /** What the Modes tab draws beside the frequency. */
    public enum RightChart {
        DAMPING,
        QUALITY,
        GAS_SHARE
    }

    /** What the colour of a map shows. */
    public enum MapColour {
        FREQUENCY("frequency"),
        DAMPING("damping"),
        QUALITY("quality factor"),
        /** The share of what the mode moves by which it changes the gas's volume. */
        VOLUME("share of volume");

        private final String noun;

        MapColour(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }
    }

    /** What the Pit tab shows: the meniscus, the flow over a map of one quantity, or a pluck. */
    public enum PitView {
        SURFACE,
        PRESSURE,
        VORTICITY,
        PLUCK
    }

    /** What the Response tab shows: the meniscus's swing, or the steady flow that it drives. */
    public enum ResponseView {
        MOTION,
        STREAMING
    }

    /** What holds the meniscus down before a pluck. */
    public enum PluckStart {
        FINGER,
        STEP
    }

    /** A tab of the window. */
    public enum Tab {
        MODES("Frequency and damping against P, and the shapes of modes 0 to 2"),
        PIT("One mode, large, in its pit"),
        RESPONSE("How far the meniscus moves under sound"),
        ARRAY("Many pits side by side, which lower each other's frequency"),
        PAPER("The eight figures of the paper, computed live");

        private final String purpose;

        Tab(String purpose) {
            this.purpose = purpose;
        }

        public String purpose() {
            return purpose;
        }
    }

    private Settings() {}

    static List<Setting<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static <T> Setting<T> edit(String key, T initial, JsonCodec<T> codec) {
        return listed(new Setting<>(key, initial, codec, true));
    }

    private static <T> Setting<T> view(String key, T initial, JsonCodec<T> codec) {
        return listed(new Setting<>(key, initial, codec, false));
    }

    private static <T> Setting<T> listed(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
