package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.FigureName;
import gaspocket.figure.view.View;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.MapAxes;
import gaspocket.study.result.MapOverrides;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of a map. Its ranges are given as a sweep's are, so one whose ends are typed is linear unless its flag says otherwise. */
final class MapOptions {
    @Option(
            names = "--points",
            paramLabel = "N",
            description = "For the .csv of a map: how many values its first input takes (default "
                    + MapOverrides.USUAL_POINTS + ").")
    private @Nullable Integer points;

    @Option(names = "--log", description = "For a map: make the axis from --from to --to logarithmic.")
    private boolean log;

    @Mixin
    private final SecondInputOptions second = new SecondInputOptions();

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "NAME",
            description = "What a map shows: frequency (default), damping, quality or volume.")
    private @Nullable String colour;

    /** A session with the map that these flags and a figure ask for, if they ask for one. */
    Session applyTo(Session session, FigureName figure) {
        Optional<Input> input = second.input(Input.chartable());
        Session paired = input.isPresent() ? session.with(Settings.AND_AGAINST, input) : session;
        Session mapped = figure == FigureName.MAP ? figure.shownIn(paired) : paired;
        boolean given = input.isPresent() || second.hasRange() || points != null || log || colour != null;
        if (given && View.shownBy(figure.shownIn(mapped)) != View.MAP) {
            throw new InvalidInputException(
                    "--and, --colour, --points and --log are for a map: the figure map, or modes with --and.");
        }
        return colour == null
                ? mapped
                : mapped.with(Settings.MAP_COLOUR, EnumNames.parse(Settings.MapColour.class, "--colour", colour));
    }

    /** A request for a map, with the ranges that are typed. {@code across} is that of the first input. */
    SolveRequest withRanges(SolveRequest request, Ends ends, Optional<Interval> across) {
        MapAxes usual = MapAxes.of(request);
        Optional<Interval> up =
                second.ends().ofAxis(usual.up().input(), usual.up().range());
        return request.withOverrides(request.overrides()
                .withMap(new MapOverrides(
                        List.of(
                                axis(usual.across(), across, log, ends),
                                axis(usual.up(), up, second.isLog(), second.ends())),
                        Map.of(),
                        count("--points", Objects.requireNonNullElse(points, MapOverrides.USUAL_POINTS)),
                        count("--and-points", second.pointsOr(MapOverrides.USUAL_POINTS)))));
    }

    private static ChartAxis axis(ChartAxis usual, Optional<Interval> typed, boolean log, Ends ends) {
        Interval range = typed.orElse(usual.range());
        ends.requireLogarithms(range, log);
        return new ChartAxis(usual.input(), range, log || (typed.isEmpty() && usual.log()));
    }

    private static int count(String flag, int points) {
        return InvalidInputException.requireWithin(flag, points, 2, MapOverrides.MAX_POINTS);
    }
}
