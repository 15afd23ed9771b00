package gaspocket.app.model;

import gaspocket.figure.view.Motion;
import gaspocket.solver.Limits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The phase and amplitude of each moving shape. It is advanced by elapsed time, and phases accumulate, so neither the
 * frame rate nor a change of frequency makes a shape jump.
 */
public final class AnimationClock {
    /** A ring-down restarts when every amplitude has decayed by this many factors of e, which leaves 3%. */
    private static final double RUNG_OUT = 3.5;

    private static final int SLOTS = Limits.MAX_MODES;

    private final double[] phases = new double[SLOTS];
    private final double[] decays = new double[SLOTS];
    private List<Motion> motions = List.of();
    private double speed = 1;
    private boolean ringDown;
    private boolean trueRatios = true;

    public void follow(List<Motion> shapes) {
        motions = shapes;
    }

    /** Takes the playback settings from a session. Turning ring-down on restarts the shapes at full amplitude. */
    public void configure(Session session) {
        if (ringDown != session.get(Settings.RING_DOWN)) {
            ringDown = !ringDown;
            Arrays.fill(decays, 0);
            if (ringDown) {
                reset();
            }
        }
        speed = session.get(Settings.SPEED);
        trueRatios = session.get(Settings.TRUE_RATIOS);
    }

    /** Puts every shape at phase zero and full amplitude. */
    public void reset() {
        Arrays.fill(phases, 0);
        Arrays.fill(decays, 0);
    }

    /** Advances by {@code dt} seconds of wall-clock time. */
    public void step(double dt) {
        double leastDecay = Double.POSITIVE_INFINITY;
        for (int i = 0; i < motions.size(); i++) {
            Motion motion = motions.get(i);
            if (motion.frequency() > 0) {
                double real = dt / slowdown(motion);
                phases[i] = (phases[i] + 2 * Math.PI * motion.frequency() * real) % motion.cycle();
                decays[i] = ringDown && motion.damping() > 0 ? decays[i] + motion.damping() * real : 0;
                leastDecay = Math.min(leastDecay, decays[i]);
            }
        }
        if (leastDecay > RUNG_OUT && Double.isFinite(leastDecay)) {
            reset();
        }
    }

    /** Advances by a twenty-fourth of the slowest shape's period. */
    public void stepOnce() {
        step(1 / (24 * Motion.TEMPO * speed));
    }

    /** For each shape, e^{iωt} times what is left of its amplitude. */
    public List<Complex> phasors() {
        return IntStream.range(0, Math.max(1, motions.size()))
                .mapToObj(i -> new Complex(Math.cos(phases[i]), Math.sin(phases[i])).multiply(Math.exp(-decays[i])))
                .toList();
    }

    /** The phase of the first shape, in radians. */
    public double phase() {
        return phases[0];
    }

    public void setPhase(double phase) {
        phases[0] = phase;
    }

    public boolean hasMotion() {
        return motions.stream().anyMatch(motion -> motion.frequency() > 0);
    }

    /** The slow-motion factor, as "slowed 230 000×"; a range when the shapes share one tempo. */
    public String slowMotion() {
        DoubleSummaryStatistics factors = motions.stream()
                .filter(motion -> motion.frequency() > 0)
                .mapToDouble(this::slowdown)
                .summaryStatistics();
        if (factors.getCount() == 0) {
            return "";
        }
        String most = Numbers.roughly(factors.getMax());
        return Numbers.slowdown(factors.getMin())
                + (most.equals(Numbers.roughly(factors.getMin())) ? "" : " to " + most + "×");
    }

    private double slowdown(Motion motion) {
        return motion.slowdown(motions, trueRatios) / speed;
    }
}
