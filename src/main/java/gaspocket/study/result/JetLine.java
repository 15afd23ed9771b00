package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The jet of one pocket as its chart draws it: a {@link JetCurve} times the swing that sound gives this meniscus.
 *
 * @param omegas rising
 * @param jets signed, at each ω; NaN where it is not known
 */
public record JetLine(List<Double> omegas, List<Double> jets, List<Remark> remarks) {
    private static final int EVEN_POINTS = 90;

    /** The places across a resonance that are added to those, in half-widths from its peak. */
    private static final List<Double> ACROSS_A_PEAK = List.of(-2.0, -1.0, -0.5, 0.0, 0.5, 1.0, 2.0);

    public static JetLine of(StreamingResult result) {
        SolveRequest request = result.request();
        Interval range = result.curve().range();
        Resonances resonances = result.resonances();
        List<Double> omegas = Stream.concat(
                        IntStream.range(0, EVEN_POINTS)
                                .mapToObj(i -> Numbers.spaced(range.min(), range.max(), i, EVEN_POINTS, true)),
                        Stream.concat(
                                        resonances.ringing().stream()
                                                .flatMap(mode -> ACROSS_A_PEAK.stream()
                                                        .map(widths -> mode.omega() + widths * mode.beta())),
                                        Arrays.stream(result.curve().solvedPoints())
                                                .boxed())
                                .filter(omega -> omega > range.min() && omega < range.max()))
                .sorted()
                .toList();
        Gaps gaps = new Gaps();
        DrawingSolver solver = new DrawingSolver(request);
        List<Double> jets = omegas.stream()
                .map(omega -> gaps.valueAt(
                                "the jet",
                                omega,
                                Answer.of(() -> result.curve()
                                        .at(solver.forResponse(omega).response(request.pocket(), omega))))
                        .orElse(Double.NaN))
                .toList();
        return new JetLine(
                omegas,
                jets,
                Remark.joined(
                        Remark.ofGaps(gaps, omega -> Drive.place(omega, request.pocket()), Optional.empty()),
                        resonances.remarks(),
                        result.drive().offChart(range)));
    }
}
