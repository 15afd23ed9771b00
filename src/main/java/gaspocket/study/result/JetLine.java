package gaspocket.study.result;

import gaspocket.physics.Pocket;
import gaspocket.study.sampling.Gaps;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;

/**
 * The jet of one pit as its chart draws it: a {@link JetCurve} times the swing that sound gives this meniscus.
 *
 * @param omegas the pit's own, rising
 * @param jets signed, at each ω; NaN where it is not known
 */
public record JetLine(PitResponse pit, List<Double> omegas, List<Double> jets) {
    /** It tells {@code gaps} of its points, by their ω in the pocket under the sliders. */
    static JetLine of(PitResponse pit, JetCurve curve, Pocket pocket, Gaps gaps) {
        // In a wall the response is sampled over a range that the pits share, which may end before this pit's jet does.
        double min = Math.max(curve.range().min(), pit.curve().range().min());
        double max = Math.min(curve.range().max(), pit.curve().range().max());
        List<Double> omegas = min < max
                ? Arrays.stream(Numbers.spacedWith(
                                min, max, 2, true, pit.curve().omegas()))
                        .boxed()
                        .toList()
                : List.of();
        String name = "the jet" + (pit.isPin() ? " (" + pit.name() + ")" : "");
        double ratio = pit.omegaIn(pocket);
        List<Double> jets = omegas.stream()
                .map(omega -> gaps.valueAt(
                                name, ratio * omega, pit.curve().swingAt(omega).map(swing -> curve.at(omega, swing)))
                        .orElse(Double.NaN))
                .toList();
        return new JetLine(pit, omegas, jets);
    }
}
