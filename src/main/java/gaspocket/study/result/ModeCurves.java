package gaspocket.study.result;

import gaspocket.physics.FlowModel;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The modes of one model against one input. Two sets are equal when they draw alike, so moving that input leaves a set equal. */
public sealed interface ModeCurves permits CurvesAgainstP, CurvesAgainstInput {
    /** Why a set is on the chart. */
    enum Role {
        CHOSEN,
        COMPARED,
        PINNED
    }

    Role role();

    String name();

    FlowModel model();

    /** The ζ of mode n, in 1/s or dimensionless. Empty where it is overdamped, past a limit, or in a gap. */
    Optional<Complex> at(int n, double x, boolean physical);

    /** The values of the input that a drawing of mode n must include, rising. */
    double[] points(int n);
}
