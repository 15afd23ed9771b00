package gaspocket.figure.view;

import gaspocket.figure.view.Layout.Across;
import gaspocket.figure.view.Layout.Down;
import gaspocket.figure.view.Layout.Panel;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;

/** What a tab can show, with the places of its panels. {@link Views} fills them. */
public enum View {
    /** The charts, over the shapes. */
    MODES(new Down(new Panel(0), 0.59, new Panel(1)), 1),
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
            case MODES -> MODES;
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

    public Layout layout() {
        return layout;
    }
}
