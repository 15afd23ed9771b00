package gaspocket.study;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Pocket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Every entry of a session. Keys and initial values are part of the file format, and never change. */
public final class Settings {
    private static final List<Setting<?>> ALL = new ArrayList<>();

    public static final Setting<Pocket> POCKET = edit("pocket", Pocket.DEFAULT, Pockets.CODEC);
    public static final Setting<FlowModel> MODEL = edit("model", FlowModel.STOKES, Codec.choice(FlowModel.class));
    public static final Setting<Boolean> THERMAL = edit("thermal", false, Codec.FLAG);
    public static final Setting<Boolean> RADIATION = edit("radiation", false, Codec.FLAG);

    /** The models drawn faintly behind the chosen one. */
    public static final Setting<List<FlowModel>> COMPARE =
            edit("compare", List.of(FlowModel.POTENTIAL), Codec.listOf(Codec.choice(FlowModel.class), 16));
    /** Whether Miller and Nyborg's estimate is drawn. */
    public static final Setting<Boolean> ESTIMATE = edit("miller_nyborg", true, Codec.FLAG);

    public static final Setting<Boolean> PHYSICAL_UNITS = edit("physical_units", true, Codec.FLAG);
    public static final Setting<Boolean> LOG_P = edit("log_p", true, Codec.FLAG);

    public static final Setting<List<Pin>> PINS = edit("pins", List.of(), Codec.listOf(Pin.CODEC, Pin.MOST));

    /** The mode of the Pit tab: its nodal circles, and its nodal diameters. */
    public static final Setting<Integer> MODE = edit("mode", 0, Codec.whole(0, 7));

    public static final Setting<Integer> AZIMUTHAL = edit("azimuthal", 0, Codec.whole(0, 6));

    /** The viewpoint of the surface, in degrees about its axis and above its plane. */
    public static final Setting<Double> TURN = view("turn_deg", -25.0, Codec.number(-180, 180));

    public static final double LEAST_TILT = 5;
    public static final Setting<Double> TILT = view("tilt_deg", 32.0, Codec.number(LEAST_TILT, 90));

    public static final Setting<PitView> PIT_VIEW = view("pit_view", PitView.SURFACE, Codec.choice(PitView.class));

    public static final Setting<Double> DRIVE = edit("drive_hz", 1e5, Codec.number(0, 1e18));
    public static final Setting<Double> SOUND_PRESSURE = edit("sound_pressure_pa", 1e3, Codec.number(1e-9, 1e9));

    /** The inputs that a design can vary. */
    public static final List<Input> DESIGNABLE = List.of(Input.RADIUS, Input.DEPTH, Input.PRESSURE);

    public static final Setting<Double> DESIGN_TARGET = view("design_hz", 2e5, Codec.number(1e-3, 1e15));
    public static final Setting<Integer> DESIGN_MODE = view("design_mode", 0, Codec.whole(0, 7));
    /** Whether a design tunes the loudest mode, in place of {@link #DESIGN_MODE}. */
    public static final Setting<Boolean> DESIGN_LOUDEST = view("design_loudest", true, Codec.FLAG);

    public static final Setting<Input> DESIGN_VARY = view("design_vary", Input.RADIUS, Codec.choice(DESIGNABLE));

    public static final Setting<Integer> PAPER_FIGURE = view("paper_figure", 1, Codec.whole(1, 8));
    public static final Setting<List<Input>> LECTURE_SLIDERS =
            view("lecture_sliders", List.of(Input.P, Input.OH), Codec.listOf(Codec.choice(Input.class), 16));

    /** A multiple of the normal tempo of animation. */
    public static final Setting<Double> SPEED = view("speed", 1.0, Codec.number(0.1, 10));

    public static final Setting<Boolean> RING_DOWN = view("ring_down", false, Codec.FLAG);
    public static final Setting<Boolean> TRUE_RATIOS = view("true_ratios", true, Codec.FLAG);
    public static final Setting<Tab> TAB = view("tab", Tab.MODES, Codec.choice(Tab.class));

    /** What the Pit tab shows: the meniscus, or the flow over a map of one quantity. */
    public enum PitView {
        SURFACE,
        PRESSURE,
        VORTICITY
    }

    /** A tab of the window. */
    public enum Tab {
        MODES("Frequency and damping against P, and the shapes of modes 0 to 2"),
        PIT("One mode, large, in its pit"),
        RESPONSE("How far the meniscus moves under sound"),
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

    private static <T> Setting<T> edit(String key, T initial, Codec<T> codec) {
        return listed(new Setting<>(key, initial, codec, true));
    }

    private static <T> Setting<T> view(String key, T initial, Codec<T> codec) {
        return listed(new Setting<>(key, initial, codec, false));
    }

    private static <T> Setting<T> listed(Setting<T> setting) {
        ALL.add(setting);
        return setting;
    }
}
