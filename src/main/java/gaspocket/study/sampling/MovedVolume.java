package gaspocket.study.sampling;

import gaspocket.study.session.Cap;
import gaspocket.units.Numbers;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The volume that a shape moves, which is ∫|η| dA over the meniscus at rest, and how much of it lies above and below rest. A cut
 * through the pit misleads, because a ring near the rim holds more than it seems to there.
 */
public final class MovedVolume {
    private final SampledShape shape;

    /** The area that each sample stands for by Simpson's rule, in the unit of {@link SampledShape#volumeChange}. */
    private final double[] areas = new double[SampledShape.STEPS + 1];

    private final double whole;

    public MovedVolume(SampledShape shape) {
        this.shape = shape;
        Cap cap = shape.cap();
        double step = cap.arcLength() / SampledShape.STEPS;
        // The samples on the axis and at the rim add nothing, since r vanishes at one and η at the other.
        for (int i = 1; i < SampledShape.STEPS; i++) {
            areas[i] = 2 * cap.r((double) i / SampledShape.STEPS, 0) * step * (i % 2 == 1 ? 4 : 2) / 3;
        }
        whole = integral(i -> shape.at(i).abs() / shape.peak());
    }

    private double integral(IntToDoubleFunction sample) {
        double sum = 0;
        for (int i = 1; i < SampledShape.STEPS; i++) {
            sum += areas[i] * sample.applyAsDouble(i);
        }
        return sum;
    }

    /** The share of it by which the gas's volume changes: 1 if all of the meniscus rises at once, and 0 if as much sinks as rises. */
    public double share() {
        return Math.min(1, shape.volumeChange().abs() / whole);
    }

    /** The volume above rest at an instant, as a share of the whole. */
    public double up(Complex phasor) {
        double net = shape.volumeChange().multiply(phasor).getReal();
        double gross = integral(i -> Math.abs(shape.height(i, phasor)));
        return Numbers.clamp((gross + net) / 2 / whole, 0, 1);
    }

    /** The volume below rest at an instant, as a share of the whole. */
    public double down(Complex phasor) {
        return up(phasor.negate());
    }
}
