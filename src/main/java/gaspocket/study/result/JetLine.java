package gaspocket.study.result;

import gaspocket.numerics.Interval;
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
        Interval range = curve.range();
        List<Double> omegas = Arrays.stream(Numbers.spacedWith(
                        range.min(), range.max(), 2, true, pit.curve().omegas()))
                .boxed()
                .toList();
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
