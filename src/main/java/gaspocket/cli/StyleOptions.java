package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.Drawing;
import gaspocket.figure.FigureName;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a figure carries besides its curves. */
final class StyleOptions {
    @Option(names = "--plain", description = "Leave out the cursor and the line of parameters.")
    private boolean plain;

    @Option(names = "--cursor", negatable = true, description = "Draw the cursor, or not.")
    private @Nullable Boolean cursor;

    @Option(names = "--parameters", negatable = true, description = "Write the parameters underneath, or not.")
    private @Nullable Boolean parameters;

    @Option(names = "--legend", negatable = true, description = "Draw the legend, or not.")
    private @Nullable Boolean legend;

    @Option(names = "--grid", negatable = true, description = "Draw the grid, or not.")
    private @Nullable Boolean grid;

    @Option(
            names = "--title",
            paramLabel = "TEXT",
            description = "A title above the figure. Like a label, it takes mathematics between dollar signs.")
    private @Nullable String title;

    @Option(names = "--ground", paramLabel = "NAME", description = "white (default), dark or transparent.")
    private @Nullable String ground;

    @Option(names = "--x-range", paramLabel = "A:B", description = "The first chart's x range, in the axis's unit.")
    private @Nullable String xRange;

    @Option(names = "--y-range", paramLabel = "A:B", description = "The first chart's y range, in the axis's unit.")
    private @Nullable String yRange;

    SolveRequest applyTo(SolveRequest request, FigureName name) {
        FigureStyle saved = request.get(Settings.FIGURE_STYLE);
        FigureStyle style = saved.withParts(
                        Objects.requireNonNullElse(cursor, saved.cursor() && !plain),
                        Objects.requireNonNullElse(parameters, saved.parameters() && !plain),
                        Objects.requireNonNullElse(legend, saved.legend()),
                        Objects.requireNonNullElse(grid, saved.grid()))
                .withTitle(Objects.requireNonNullElse(title, saved.title()))
                .withGround(
                        ground == null
                                ? saved.ground()
                                : EnumNames.parse(FigureStyle.Ground.class, "--ground", ground));
        if (xRange != null || yRange != null) {
            List<Axis> axes = Chart.axesOf(Drawing.of(name, request).figure());
            if (axes.isEmpty()) {
                throw new InvalidInputException(
                        "The figure " + EnumNames.of(name) + " has no axes to give a range to.");
            }
            style = withRange(
                    withRange(style, name, axes.get(0), "--x-range", xRange), name, axes.get(1), "--y-range", yRange);
        }
        return request.withSession(request.session().with(Settings.FIGURE_STYLE, style));
    }

    private static FigureStyle withRange(
            FigureStyle style, FigureName name, Axis axis, String flag, @Nullable String text) {
        return text == null
                ? style
                : style.withRange(name.rangeKey(axis.id()), Optional.of(axis.parseRange(flag, text)));
    }
}
