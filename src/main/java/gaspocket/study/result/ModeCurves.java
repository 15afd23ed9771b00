package gaspocket.study.result;

import gaspocket.physics.FlowModel;
import gaspocket.study.sampling.Gaps;
import java.util.Optional;
import java.util.OptionalDouble;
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

    /** The gas's share of mode n's energy. Against an input other than P, it is solved only while a chart shows it. */
    OptionalDouble gasShare(int n, double x);

    /** The values of the input that a drawing of mode n must include, rising. */
    double[] points(int n);

    /** Notes the points of mode n that a chart draws over an axis, under {@link #nameOfCurve}. */
    void addTo(Gaps gaps, int n, ChartAxis axis);

    /** "mode 1", or "mode 1 (Potential)" in a set that is not the chosen one. */
    default String nameOfCurve(int n) {
        return "mode " + n + (role() == Role.CHOSEN ? "" : " (" + name() + ")");
    }
}
