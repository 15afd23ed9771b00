package gaspocket.figure.view;

import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.view.Layout.Across;
import gaspocket.figure.view.Layout.Down;
import gaspocket.figure.view.Layout.Panel;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.stream.Stream;

/** What a tab can show, with the places of its panels. {@link Views} fills them. */
public enum View {
    /** The charts, over the shapes. */
    MODES(new Down(new Panel(0), 0.59, new Panel(1)), 1),
    /** The map, beside the shape at its cursor. */
    MAP(new Across(new Panel(0), 0.64, new Panel(1)), 0),

    /** The cross-section and the surface are wide together, so under them the grid of modes is a strip. */
    SURFACE(new Down(new Panel(0), 0.77, new Panel(1)), 0),
    /** The flow, beside the grid of modes. */
    FLOW(new Across(new Panel(0), 0.74, new Panel(1)), 0),
    /** The meniscus, beside its trace and spectrum. */
    PLUCK(new Across(new Panel(0), 0.48, new Panel(1)), 0),
    /** The charts, over the forced shape. */
    RESPONSE(new Down(new Panel(0), 0.59, new Panel(1)), 0),
    /** The tracers, beside the chart of the jet. */
    STREAMING(new Across(new Panel(1), 0.6, new Panel(0)), 1),
    /** The wall, beside its response and its frequency against the pitch. */
    ARRAY(new Across(new Panel(0), 0.5, new Down(new Panel(1), 0.55, new Panel(2))), 0),
    PAPER(new Panel(0), 0);

    /** One mode has its charts beside its shape. */
    static final Layout MODE_ALONE = new Across(new Panel(0), 0.52, new Panel(1));

    @SuppressWarnings("ImmutableEnumChecker") // records of records
    private final Layout layout;

    /** The panel in which a refusal of the whole view stands. */
    final int refusalPanel;

    View(Layout layout, int refusalPanel) {
        this.layout = layout;
        this.refusalPanel = refusalPanel;
    }

    /** The one that a session has open. */
    public static View shownBy(Session session) {
        return switch (session.get(Settings.TAB)) {
            case MODES -> session.isMap() ? MAP : MODES;
            case PIT ->
                switch (session.get(Settings.PIT_VIEW)) {
                    case SURFACE -> SURFACE;
                    case PRESSURE, VORTICITY -> FLOW;
                    case PLUCK -> PLUCK;
                };
            case RESPONSE ->
                switch (session.get(Settings.RESPONSE_VIEW)) {
                    case MOTION -> RESPONSE;
                    case STREAMING -> STREAMING;
                };
            case ARRAY -> ARRAY;
            case PAPER -> PAPER;
        };
    }

    /** The usual places of all its panels. A {@link Composition} may choose others. */
    public Layout layout() {
        return layout;
    }

    /** The pictures of a session's open view that can fill the tab, in reading order. */
    public static List<PictureName> picturesOf(Session session) {
        int alone = session.get(Settings.MODE_ALONE);
        return switch (shownBy(session)) {
            case MODES ->
                Stream.concat(
                                Stream.of(PictureName.FREQUENCY, PictureName.RIGHT_CHART),
                                alone == Settings.ALL_MODES
                                        ? PictureName.SHAPES.stream()
                                        : Stream.of(PictureName.SHAPES.get(alone)))
                        .toList();
            case MAP -> List.of(PictureName.MAP, PictureName.MAP_SHAPE);
            case SURFACE -> List.of(PictureName.CROSS_SECTION, PictureName.SURFACE);
            case FLOW -> List.of(PictureName.FLOW);
            case PLUCK -> List.of(PictureName.CROSS_SECTION, PictureName.RING_DOWN, PictureName.SPECTRUM);
            case RESPONSE ->
                Stream.of(PictureName.AMPLITUDE, PictureName.PHASE, PictureName.DEPINNING, PictureName.FORCED_SHAPE)
                        .filter(name -> name != PictureName.DEPINNING || session.hasContactAngle())
                        .toList();
            case STREAMING -> List.of(PictureName.TRACERS, PictureName.JET);
            case ARRAY -> List.of(PictureName.WALL, PictureName.ARRAY_RESPONSE, PictureName.PITCH);
            case PAPER ->
                PaperFigure.numbered(session.get(Settings.PAPER_FIGURE)).hasTwoPanels()
                        ? List.of(PictureName.PAPER_A, PictureName.PAPER_B)
                        : List.of();
        };
    }

    /** Whether one picture fills a session's open tab. */
    public static boolean isEnlarged(Session session) {
        return picturesOf(session).contains(session.get(Settings.ENLARGED));
    }
}
