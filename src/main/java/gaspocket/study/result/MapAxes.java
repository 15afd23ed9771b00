package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The two axes of a map. */
public record MapAxes(ChartAxis across, ChartAxis up) {
    /** Those that are asked for, or else the usual ones, widened to take in the cursor. */
    public static MapAxes of(SolveRequest request) {
        MapInputs inputs = MapInputs.of(request.session());
        Session anchor = anchor(request).session();
        Function<Input, ChartAxis> axis = input -> request.overrides().map().axes().stream()
                .filter(asked -> asked.input() == input)
                .findFirst()
                .orElseGet(() -> usual(input, anchor, request));
        return new MapAxes(axis.apply(inputs.across()), axis.apply(inputs.up()));
    }

    /** The range of a sealed pressure or of a time needs a pocket that exists, and the anchor may not. */
    private static ChartAxis usual(Input input, Session anchor, SolveRequest request) {
        boolean log = request.get(Settings.LOG_P) && !input.isLinearIn(anchor);
        return Answer.of(() -> ChartAxis.usual(input, request.get(input), anchor, log))
                .value()
                .orElseGet(() -> ChartAxis.usual(
                        input,
                        request.get(input),
                        MapInputs.of(request.session()).startOf(request.session()),
                        log));
    }

    /**
     * The request with both inputs of its map as they are in the paper's pit, or at the pressure of its seal. It is the same wherever the
     * cursor is. So it stands for the map in a cache, and gives ranges that stay put, although that of the depth, say, depends on the radius.
     */
    static SolveRequest anchor(SolveRequest request) {
        MapInputs inputs = MapInputs.of(request.session());
        SolveRequest start = request.withSession(inputs.startOf(request.session()));
        Map<Input, Double> values = inputs.both().stream()
                .collect(Collectors.toMap(
                        Input::storedAs,
                        input -> input.isSealedPressureOf(start.session())
                                ? start.get(Input.SEALED_AT)
                                : input.storedAs().initial()));
        return Answer.of(() -> start.at(values)).value().orElse(start);
    }

    /** The parts that some zooms show. One that a logarithmic axis cannot show is left out. */
    MapAxes zoomedTo(Map<String, Interval> zooms) {
        UnaryOperator<ChartAxis> zoomed =
                axis -> Optional.ofNullable(zooms.get(axis.input().column()))
                        .filter(range -> range.min() > 0 || !axis.log())
                        .map(range -> new ChartAxis(axis.input(), range, axis.log()))
                        .orElse(axis);
        return new MapAxes(zoomed.apply(across), zoomed.apply(up));
    }
}
