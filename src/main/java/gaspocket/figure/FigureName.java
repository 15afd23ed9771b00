package gaspocket.figure;

import gaspocket.figure.view.Composition;
import gaspocket.figure.view.View;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;

/** Every figure that can be exported, by the name that the command line gives it. */
public enum FigureName {
    FREQUENCY("The frequency chart", 1),
    DAMPING("The damping chart", 1),
    QUALITY("The chart of Q", 1),
    ENERGY("The gas's share of the energy", 1),
    SHAPES("Mode shapes", 2),
    MODES("The whole Modes tab", 3),
    MAP("The map", 1),
    SWEEP("The sweep, as a movie", 3),
    PIT("The pit and its meniscus", 2),
    FLOW("The flow", 1),
    MODE_GRID("The grid of modes", 1),
    PLUCK("The pluck", 3),
    RESPONSE("The driven response", 3),
    ROW("The pits in one wall", 2),
    STREAMING("The streaming", 1),
    JET("The jet against the frequency", 1),
    FIT("The fit and its residuals", 2),
    ARRAY("The array", 3),
    PAPER_1("Figure 1 of the paper", 1),
    PAPER_2("Figure 2 of the paper", 2),
    PAPER_3("Figure 3 of the paper", 2),
    PAPER_4("Figure 4 of the paper", 2),
    PAPER_5("Figure 5 of the paper", 2),
    PAPER_6("Figure 6 of the paper", 1),
    PAPER_7("Figure 7 of the paper", 2),
    PAPER_8("Figure 8 of the paper", 2);

    private static final String PAPER = "PAPER_";

    private final String title;
    private final int panels;

    FigureName(String title, int panels) {
        this.title = title;
        this.panels = panels;
    }

    /** The paper's figure with this number, from 1 to 8. */
    public static FigureName ofPaper(int number) {
        return valueOf(PAPER + number);
    }

    /** The figure that a session's open tab shows. */
    public static FigureName shownBy(Session session) {
        return switch (View.shownBy(session)) {
            case MODES, MAP -> MODES;
            case SURFACE -> PIT;
            case FLOW -> FLOW;
            case PLUCK -> PLUCK;
            case RESPONSE -> RESPONSE;
            case STREAMING -> session.get(Settings.ENLARGED) == PictureName.JET ? JET : STREAMING;
            case ARRAY -> ARRAY;
            case PAPER -> ofPaper(session.get(Settings.PAPER_FIGURE));
        };
    }

    public String title() {
        return title;
    }

    /** Roughly how much room the figure needs, counted in charts. */
    public int panels() {
        return panels;
    }

    /** Whether it can be made into a movie. */
    public boolean isAnimated() {
        return switch (this) {
            case SHAPES, PIT, FLOW, PLUCK, SWEEP, ARRAY, ROW, STREAMING -> true;
            case FREQUENCY,
                    DAMPING,
                    QUALITY,
                    ENERGY,
                    MODES,
                    MAP,
                    MODE_GRID,
                    RESPONSE,
                    JET,
                    FIT,
                    PAPER_1,
                    PAPER_2,
                    PAPER_3,
                    PAPER_4,
                    PAPER_5,
                    PAPER_6,
                    PAPER_7,
                    PAPER_8 -> false;
        };
    }

    /** What it asks for, besides what its session does. */
    public Combination features() {
        return Combination.of().with(Feature.FIGURE_OF_ONE_PIT, this != ARRAY && this != FIT);
    }

    /** The number of a figure of the paper. */
    int paperNumber() {
        return Integer.parseInt(name().substring(PAPER.length()));
    }

    /** The session with the window turned to this figure. */
    public Session shownIn(Session session) {
        Settings.PitView view = session.get(Settings.PIT_VIEW);
        Session tab = session.with(Settings.TAB, Settings.Tab.MODES);
        Session modes = tab.againstOnly(session.get(Settings.AGAINST));
        Session pit = session.with(Settings.TAB, Settings.Tab.PIT);
        return switch (this) {
            case MODES -> tab;
            case MAP -> session.isMap() ? tab : tab.withMap();
            case FREQUENCY, SHAPES, SWEEP -> modes;
            case DAMPING -> modes.with(Settings.RIGHT_CHART, Settings.RightChart.DAMPING);
            case QUALITY -> modes.with(Settings.RIGHT_CHART, Settings.RightChart.QUALITY);
            case ENERGY -> modes.with(Settings.RIGHT_CHART, Settings.RightChart.GAS_SHARE);
            case PIT -> pit.with(Settings.PIT_VIEW, Settings.PitView.SURFACE);
            case FLOW ->
                pit.with(Settings.PIT_VIEW, view == Settings.PitView.PRESSURE ? view : Settings.PitView.VORTICITY);
            case MODE_GRID -> view == Settings.PitView.PLUCK ? PIT.shownIn(session) : pit;
            case PLUCK -> pit.with(Settings.PIT_VIEW, Settings.PitView.PLUCK);
            case ARRAY -> session.with(Settings.TAB, Settings.Tab.ARRAY);
            case RESPONSE, ROW ->
                session.with(Settings.TAB, Settings.Tab.RESPONSE)
                        .with(Settings.RESPONSE_VIEW, Settings.ResponseView.MOTION);
            case STREAMING, JET ->
                session.with(Settings.TAB, Settings.Tab.RESPONSE)
                        .with(Settings.RESPONSE_VIEW, Settings.ResponseView.STREAMING);
            case FIT ->
                session.get(Settings.TAB) == Settings.Tab.ARRAY
                        ? session
                        : session.get(Settings.MEASUREMENT).against().isPresent() ? modes : RESPONSE.shownIn(session);
            case PAPER_1, PAPER_2, PAPER_3, PAPER_4, PAPER_5, PAPER_6, PAPER_7, PAPER_8 ->
                session.with(Settings.TAB, Settings.Tab.PAPER).with(Settings.PAPER_FIGURE, paperNumber());
        };
    }

    /** Hides the other parts of the view, in a session that is already {@linkplain #shownIn turned to this figure}. */
    Session aloneIn(Session session) {
        return switch (this) {
            case FREQUENCY -> session.with(Settings.ENLARGED, PictureName.FREQUENCY);
            case DAMPING, QUALITY, ENERGY -> session.with(Settings.ENLARGED, PictureName.RIGHT_CHART);
            case MAP -> session.with(Settings.ENLARGED, PictureName.MAP);
            case PIT, FLOW -> session.with(Settings.MODE_GRID, false);
            case MODE_GRID -> session.with(Settings.MODE_GRID, true).with(Settings.ENLARGED, PictureName.NONE);
            case STREAMING ->
                session.with(Settings.ENLARGED, PictureName.TRACERS).with(Settings.SPEED, 1.0);
            case JET -> session.with(Settings.ENLARGED, PictureName.JET);
            case ROW -> session.with(Settings.ENLARGED, PictureName.FORCED_SHAPE);
            default -> session;
        };
    }

    /**
     * Picks this figure out of the view of a session from {@link #aloneIn}. If the view has a refusal in place of the
     * figure, the refusal is thrown.
     */
    Composition partOf(Composition view) {
        boolean drawn = switch (this) {
            // These have something to show although the chosen drive, or the chosen mode, is refused.
            case RESPONSE, JET, MAP -> view.solved().isPresent();
            case MODE_GRID -> view.layout().size() > 1;
            default -> view.refusal().isEmpty();
        };
        if (!drawn) {
            throw view.refusal().orElseThrow().exception();
        }
        return this == SHAPES || this == MODE_GRID ? view.only(1) : view;
    }

    /** The key under which a range typed for one of its axes is kept. */
    public String rangeKey(String axisId) {
        return EnumNames.of(this) + "/" + axisId;
    }
}
