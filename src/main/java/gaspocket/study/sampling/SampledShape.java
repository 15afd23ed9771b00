package gaspocket.study.sampling;

import gaspocket.physics.Mode;
import gaspocket.physics.Shape;
import gaspocket.study.session.Cap;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** A shape sampled from the axis to the rim, for drawing. */
public final class SampledShape {
    /** The number of intervals between r = 0 and r = 1. */
    public static final int STEPS = 64;

    private final double[] re = new double[STEPS + 1];
    private final double[] im = new double[STEPS + 1];
    private final int azimuthal;
    private final Complex volumeChange;
    private final double peak;
    private final List<Double> nodes;

    private final Cap cap;

    public static SampledShape of(Mode mode) {
        return new SampledShape(mode.shape(), mode.azimuthal(), Cap.of(mode.pocket()));
    }

    public SampledShape(Shape shape, int azimuthal, Cap cap) {
        this.cap = cap;
        this.azimuthal = azimuthal;
        volumeChange = shape.volumeChange();
        double highest = Double.MIN_NORMAL;
        for (int i = 0; i < STEPS; i++) {
            Complex eta = shape.elevation(cap.r((double) i / STEPS, 0));
            re[i] = eta.getReal();
            im[i] = eta.getImaginary();
            highest = Math.max(highest, eta.abs());
        }
        peak = highest;
        nodes = findNodes(shape.elevation(cap.r(1 - 1e-6, 0)).getReal() * 1e6 / STEPS);
    }

    /** A new node first appears at the rim, so the last interval takes its sign from the slope there. */
    private List<Double> findNodes(double nearRim) {
        List<Double> found = new ArrayList<>();
        for (int i = 1; i < STEPS; i++) {
            double next = i == STEPS - 1 ? nearRim : re[i + 1];
            if ((re[i] > 0) != (next > 0) && standsStill(i)) {
                found.add((i + re[i] / (re[i] - next)) / STEPS);
            }
        }
        return List.copyOf(found);
    }

    /** Where a wave travels rather than stands, the real part changes sign with no dip in |η|, and that is no node. */
    private boolean standsStill(int i) {
        double beyond = 0;
        for (int j = i + 1; j < STEPS; j++) {
            beyond = Math.max(beyond, Math.hypot(re[j], im[j]));
        }
        return Math.abs(im[i] + im[i + 1]) / 2 <= 0.6 * beyond;
    }

    /** The meniscus at rest. The samples, and the nodes, are evenly spaced places on it. */
    public Cap cap() {
        return cap;
    }

    public int azimuthal() {
        return azimuthal;
    }

    /** The radii inside the rim at which the meniscus stays nearly still: the real part of η vanishes there. */
    public List<Double> nodes() {
        return nodes;
    }

    /** The greatest |η|. */
    public double peak() {
        return peak;
    }

    /** η at sample i of a diameter, from −{@link #STEPS} to {@link #STEPS}. */
    public Complex at(int i) {
        double side = i < 0 && azimuthal % 2 == 1 ? -1 : 1;
        return new Complex(side * re[Math.abs(i)], side * im[Math.abs(i)]);
    }

    /** Re[η·phasor] at sample i, as a share of the peak. */
    public double height(int i, Complex phasor) {
        return at(i).multiply(phasor).getReal() / peak;
    }

    /** The volume change H, as a share of the peak. */
    public Complex volumeChange() {
        return volumeChange.divide(peak);
    }
}
