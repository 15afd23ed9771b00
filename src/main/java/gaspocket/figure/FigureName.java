package gaspocket.figure;

import gaspocket.figure.layout.Caption;
import gaspocket.figure.layout.VerticalSplit;
import gaspocket.figure.modes.ModeCharts;
import gaspocket.figure.modes.ModePanel;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.pit.ModeGrid;
import gaspocket.figure.pit.PitFigures;
import gaspocket.figure.response.ForcedShapeFigure;
import gaspocket.figure.response.ResponseCharts;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import java.util.List;

/** Every figure that can be exported, by the name that the command line gives it. */
public enum FigureName {
    FREQUENCY("The frequency chart", 1),
    DAMPING("The damping chart", 1),
    SHAPES("Mode shapes", 2),
    MODES("The whole Modes tab", 3),
    PIT("The pit and its meniscus", 2),
    FLOW("The flow", 1),
    MODE_GRID("The grid of modes", 1),
    RESPONSE("The driven response", 3),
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

    public String title() {
        return title;
    }

    /** Roughly how much room the figure needs, counted in charts. */
    public int panels() {
        return panels;
    }

    /** Whether it can be made into a movie. */
    public boolean isAnimated() {
        return this == SHAPES || this == PIT || this == FLOW;
    }

    /** A figure, and any warnings that it is outside the model's assumptions. */
    public record Drawing(Figure figure, List<String> warnings) {}

    /** Solves a request and draws it, with its parameters underneath. */
    public Drawing draw(SolveRequest request) {
        if (name().startsWith(PAPER)) {
            PaperFigure paper = PaperFigure.numbered(Integer.parseInt(name().substring(PAPER.length())));
            Figure body = paper.draw(request.exact());
            return new Drawing(
                    paper.parameters().isEmpty() ? body : new Caption(paper.parameters()).below(body), List.of());
        }
        Drawing bare = switch (this) {
            case PIT, FLOW -> pit(PitResult.solve(request));
            case MODE_GRID ->
                new Drawing(new ModeGrid(request), PitResult.mode(request, 0, 0).warnings());
            case RESPONSE -> response(ResponseResult.solve(request));
            default -> modes(ModesResult.solve(request).orRefuse().completed());
        };
        return new Drawing(new Caption(request.description(input -> true)).below(bare.figure), bare.warnings);
    }

    private Drawing pit(PitResult result) {
        return new Drawing(
                this == PIT ? PitFigures.pit(result) : PitFigures.flow(result),
                result.mode().warnings());
    }

    private static Drawing response(ResponseResult result) {
        return new Drawing(
                new VerticalSplit(new ResponseCharts(result).both(), 0.62, ForcedShapeFigure.of(result)),
                result.warnings());
    }

    private Drawing modes(ModesResult result) {
        Figure figure = switch (this) {
            case FREQUENCY -> ModeCharts.of(result, ModeQuantity.FREQUENCY);
            case DAMPING -> ModeCharts.of(result, ModeQuantity.DAMPING);
            case SHAPES -> ModePanel.row(result);
            default -> new VerticalSplit(ModeCharts.of(result, ModeQuantity.values()), 0.6, ModePanel.row(result));
        };
        return new Drawing(figure, result.warnings());
    }
}
