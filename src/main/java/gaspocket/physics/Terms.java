package gaspocket.physics;

import org.apache.commons.math3.complex.Complex;

/** How many terms give the stated accuracy. docs/validation.md has the measurements behind these numbers. */
final class Terms {
    private Terms() {}

    /**
     * For following the modes of one request. They share a basis, because two modes followed in different bases could
     * take the same side of a near miss and end on one root.
     */
    static int toFollow(Method method, int modes) {
        return method == Method.BESSEL || modes <= 3 ? 16 : 32;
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
