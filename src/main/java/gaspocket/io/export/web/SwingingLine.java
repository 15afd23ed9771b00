package gaspocket.io.export.web;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A line that swings. At the phase φ each corner is a sum of five terms, with the factors 1, cos φ, sin φ, |cos φ| and |sin φ|.
 * That is exact for a line that is linear in its phasor, whose last two terms vanish. The bar of a volume is not linear, and is
 * exact at each quarter of a turn.
 */
record SwingingLine(List<Polyline> terms) {
    /** The phasors at which a line must be known: at rest, and at each quarter of a turn. */
    static final List<Complex> PHASORS =
            List.of(Complex.ZERO, Complex.ONE, Complex.I, new Complex(-1), new Complex(0, -1));

    /** From a line at each of those phasors. It is empty if the line stands still, or if there is none. */
    static Optional<SwingingLine> of(List<Polyline> poses) {
        if (poses.stream().allMatch(pose -> pose.coincidesWith(poses.get(0)))) {
            return Optional.empty();
        }
        Polyline rest = poses.get(0);
        return Optional.of(new SwingingLine(List.of(
                rest,
                poses.get(1).combined(0.5, poses.get(3), -0.5),
                poses.get(2).combined(0.5, poses.get(4), -0.5),
                poses.get(1).combined(0.5, poses.get(3), 0.5).combined(1, rest, -1),
                poses.get(2).combined(0.5, poses.get(4), 0.5).combined(1, rest, -1))));
    }
}
