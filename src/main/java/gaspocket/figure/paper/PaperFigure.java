package gaspocket.figure.paper;

import gaspocket.figure.paint.Figure;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;

/** A figure of the paper: what it shows, how it is drawn, and the session that explores it. */
public enum PaperFigure {
    SKETCH(
            "The pit",
            "A pit of mouth radius a holds a volume V₀ of gas under a liquid, and the meniscus is pinned at its rim. "
                    + "The whole problem is to find the small elevation η(r, t) that balances the gas pressure, the surface tension and the liquid's inertia."),
    SHAPES(
            "Mode shapes",
            "In (a), mode n crosses zero n times inside the rim, much like a drum. "
                    + "In (b), a stiffer gas resists a change of volume, so mode 0 grows a trough at the rim, from P = 41.28, that cancels the crest in the middle."),
    MODE_0(
            "Mode 0 against P",
            "The frequency rises with P and then levels off, at f = 1.714 in potential flow, which the parabolic meniscus of Miller and Nyborg cannot do. "
                    + "The three models nearly agree on the frequency, and the damping levels off with it."),
    MODES_1_2(
            "Modes 1 and 2 against P",
            "The higher modes rise later, and mode 2 has not reached its plateau by P = 500. "
                    + "The damping of mode 1 passes through a minimum on the way, and the modified model can damp more than Stokes flow does."),
    OHNESORGE(
            "The effect of Oh",
            "Halving or doubling Oh moves the frequency of mode 0 by a few per cent at most. "
                    + "The damping follows Oh closely: in proportion for the modified model, and more slowly in Stokes flow, whose boundary layer thickens."),
    VOLUME(
            "Gas pressure against P",
            "PH is the swing of the gas pressure for a unit elevation at the centre; it rises to a maximum and then settles on a finite value. "
                    + "So the volume change H falls as 1/P, and the shape and its frequency stop changing."),
    HIGHER_SHAPES(
            "Shapes of modes 1 and 2",
            "Mode 1 gains its extra node at P = 255.7, so it is about to at P = 250 and has one at P = 500. "
                    + "Mode 2 changes less over this range, because its own is not born until P = 789.5."),
    CONVERGENCE(
            "Convergence of the iteration",
            "Each pass of the fixed-point iteration shrinks the change in ω and β ten- to a hundred-fold, whatever the number of terms K. "
                    + "Four passes meet the paper's criterion of 0.01 %.");

    static final double PAPER_P = 20.5;
    static final double PAPER_OH = 0.0303;

    private final String title;
    private final String caption;

    PaperFigure(String title, String caption) {
        this.title = title;
        this.caption = caption;
    }

    /** The figure with the paper's number, from 1 to 8. */
    public static PaperFigure numbered(int number) {
        return values()[number - 1];
    }

    public String title() {
        return title;
    }

    /** The caption: two sentences on what the figure shows. */
    public String caption() {
        return caption;
    }

    public boolean hasTwoPanels() {
        return this != SKETCH && this != VOLUME;
    }

    /** With {@code exact}, every point is solved rather than interpolated. */
    public Figure draw(boolean exact) {
        PaperCurves curves = new PaperCurves(exact);
        return switch (this) {
            case SKETCH -> new PaperSketch();
            case SHAPES -> PaperShapes.lowest();
            case MODE_0 -> curves.lowestMode();
            case MODES_1_2 -> curves.higherModes();
            case OHNESORGE -> curves.ohnesorge();
            case VOLUME -> PaperShapes.volume();
            case HIGHER_SHAPES -> PaperShapes.higher();
            case CONVERGENCE -> PaperConvergence.increments();
        };
    }

    /** The parameters, as the phrases of a caption. */
    public List<String> parameters() {
        return switch (this) {
            case SKETCH -> List.of();
            case SHAPES, HIGHER_SHAPES, VOLUME -> List.of("Potential flow", "scaled to η(0) = 1");
            case MODE_0 -> List.of("Mode 0", "Oh = 0.0303");
            case OHNESORGE -> List.of("Mode 0");
            case MODES_1_2 -> List.of("Oh = 0.0303");
            case CONVERGENCE -> List.of("Mode 0", "Stokes flow", "P = 20.5", "Oh = 0.0303");
        };
    }

    /** A session with this figure's parameters, open at the tab that shows it. The pins and the playback are kept. */
    public Session explore(Session from) {
        boolean potential = this == SHAPES || this == VOLUME || this == HIGHER_SHAPES;
        double p = this == VOLUME ? 80 : this == HIGHER_SHAPES ? 500 : PAPER_P;
        List<FlowModel> others = potential
                ? List.of()
                : this == OHNESORGE ? List.of(FlowModel.MODIFIED) : List.of(FlowModel.POTENTIAL, FlowModel.MODIFIED);
        return Session.INITIAL
                .withViewOf(from)
                .withAll(List.of(Settings.PINS, Settings.SCENES, Settings.ARRAY, Settings.PITCH_IN_RADII), from)
                .with(Settings.POCKET, pocket(p, PAPER_OH))
                .with(Settings.MODEL, potential ? FlowModel.POTENTIAL : FlowModel.STOKES)
                .with(Settings.COMPARE, others)
                .with(Settings.ESTIMATE, this == MODE_0)
                .with(Settings.PHYSICAL_UNITS, this == SKETCH)
                .with(Settings.LOG_P, false)
                .with(Settings.TAB, this == SKETCH ? Settings.Tab.PIT : Settings.Tab.MODES);
    }

    static Pocket pocket(double p, double oh) {
        return Pocket.DEFAULT.with(Parameter.P, p).with(Parameter.OH, oh);
    }
}
