package gaspocket.physics;

import gaspocket.errors.NotConvergedException;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/** Finds the mode at whose frequency sound changes the pocket's volume most. */
final class LoudestMode {
    private LoudestMode() {}

    /**
     * The loudest of modes 0 to {@code count} − 1; empty if none rings.
     *
     * @param driven the pocket's response at a dimensionless ω
     */
    static Optional<Mode> among(IntFunction<Mode> modes, int count, Pocket pocket, DoubleFunction<Response> driven) {
        // The gas resonates below ω = √(2P + 20). Modes well above that change the volume less and less.
        double beyond = 1.5 * Math.sqrt(2 * pocket.gasStiffness() + 20);
        Mode loudest = null;
        double greatest = -1;
        double omega = 0;
        for (int n = 0; n < count && omega < beyond; n++) {
            Mode mode = modes.apply(n);
            omega = mode.isOverdamped() ? 0 : mode.omega();
            double volume = mode.isOverdamped() ? -1 : volumeAmplitude(mode, driven);
            if (volume > greatest) {
                greatest = volume;
                loudest = mode;
            }
        }
        return Optional.ofNullable(loudest);
    }

    /** |H| under a drive at the mode's frequency; for a mode with no damping, just beside it. */
    private static double volumeAmplitude(Mode mode, DoubleFunction<Response> driven) {
        double omega = mode.omega() * (mode.beta() < 1e-5 * mode.omega() ? 1 + 1e-5 : 1);
        try {
            return driven.apply(omega).shape().volumeChange().abs();
        } catch (NotConvergedException refusal) {
            return Refusal.convergedVolume(Reason.behind(refusal))
                    .orElseThrow(() -> refusal)
                    .abs();
        }
    }

    /** The gas of a lone pit resonates near ω = √P, and lower under a neck's plug. A last mode far below that is not the true peak. */
    static boolean isNearGasResonance(Mode mode) {
        return mode.omega()
                > 0.65
                        * Math.sqrt(mode.pocket().gasStiffness()
                                / mode.pocket().values().plugMassRatio());
    }
}
