package gaspocket.figure;

import gaspocket.figure.paint.Caption;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Stack;
import gaspocket.study.ModesResult;
import gaspocket.study.Study;

/** Every figure that can be exported, by the name that the command line gives it. */
public enum FigureName {
    FREQUENCY("Frequency against P", 1),
    DAMPING("Damping against P", 1),
    SHAPES("Mode shapes", 2),
    MODES("The whole Modes tab", 3);

    private final String title;
    private final int panels;

    FigureName(String title, int panels) {
        this.title = title;
        this.panels = panels;
    }

    public String title() {
        return title;
    }

    /** About how many charts' worth of room it takes. */
    public int panels() {
        return panels;
    }

    /** Solves a study and draws it, with its parameters underneath. */
    public Figure draw(Study study) {
        Figure body = switch (this) {
            case FREQUENCY -> new ModeCharts(modes(study)).one(Measure.FREQUENCY);
            case DAMPING -> new ModeCharts(modes(study)).one(Measure.DAMPING);
            case SHAPES -> ModeCard.row(modes(study));
            case MODES -> {
                ModesResult result = modes(study);
                yield new Stack(new ModeCharts(result).both(), 0.6, ModeCard.row(result));
            }
        };
        return new Caption(study.description()).below(body);
    }

    private static ModesResult modes(Study study) {
        return ModesResult.solve(study).orRefuse();
    }
}
