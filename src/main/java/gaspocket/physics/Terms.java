package gaspocket.physics;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** How many terms give the stated accuracy. The stress test checks them against twice as many. */
final class Terms {
    /** With more terms than this, a tile costs more than the few solves that would use it. */
    static final int MAX_TILED = 100;

    private Terms() {}

    /**
     * For following the modes of one request. They share a basis, because two modes followed in different bases could
     * take the same side of a near miss and end on one root.
     */
    static int toFollow(Method method, int modes) {
        return method == Method.BESSEL || modes <= 3 ? 16 : 32;
    }

    /** For a driven response: what to try in turn, until two agree. Faster drives make finer ripples. */
    static List<Integer> toDrive(double omega) {
        double fewest = Math.min(144, 0.9 * Math.cbrt(omega * omega) / Math.max(1, Math.log10(omega) - 1));
        return Stream.of(16, 32, 48, 64, 96, 144, 216)
                .filter(terms -> terms >= fewest)
                .toList();
    }

    /** How many of the terms the boundary layer needs. It scales as s/k² beside the bulk, so a thick one skips the finest. */
    static int inLayer(int terms, Complex s) {
        return s.abs() < 150 ? Math.min(terms, 64) : terms;
    }

    /** For the final value. A mode that has lost its plateau rises far above the others, and needs more. */
    static int toPolish(Problem problem, Complex zeta) {
        int terms = problem.basis().terms();
        if (problem.basis().method() == Method.BESSEL || problem.basis().azimuthal() > 0) {
            return terms;
        }
        double size = zeta.abs();
        boolean risen = size > 45 || (size > 28 && problem.oh() > 0.06);
        return Math.max(terms, size > 160 ? 48 : risen ? 32 : 16);
    }
}
