package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.solver.equation.LiquidFlow;
import java.util.AbstractList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The liquid's motion in an axisymmetric mode with η(0) = 1, dimensionless. Like the shape, it goes as e^{ζt}. It is
 * good to 1e-3 of its largest value, except within 0.1 of the rim, where pressure and vorticity are singular. With a bulge or a neck it is good to 1e-2, the pressure is NaN, and so is everything outside the liquid.
 */
public final class Flow {
    private static final double FARTHEST = 20;

    private final LiquidFlow field;

    /**
     * The complex amplitudes at one place.
     *
     * @param vorticity ∂u_r/∂z − ∂u_z/∂r
     */
    public record Point(Complex radial, Complex axial, Complex pressure, Complex vorticity) {}

    private final Mode mode;

    Flow(Mode mode, LiquidFlow field) {
        this.mode = mode;
        this.field = field;
    }

    /** The flow at a distance r from the axis and a height z above the wall, both up to 20 mouth radii. In a neck z is negative. */
    public Point at(double r, double z) {
        return grid(List.of(r), List.of(z)).get(0).get(0);
    }

    /** The flow at every radius, for each height. This is far quicker than asking point by point. */
    public List<List<Point>> grid(List<Double> radii, List<Double> heights) {
        double lowest = Math.min(0, mode.pocket().capHeight()) - mode.pocket().get(Parameter.NECK_RATIO);
        if (!radii.stream().allMatch(r -> r >= 0 && r <= FARTHEST)
                || !heights.stream().allMatch(z -> z >= lowest - 1e-9 && z <= FARTHEST)) {
            throw Refusal.FLOW_POINT_TOO_FAR.exception();
        }
        return field.grid(radii, heights).stream().map(Flow::points).toList();
    }

    /** A view, so that a large grid is not held as many small objects. */
    private static List<Point> points(LiquidFlow.Row row) {
        return new AbstractList<>() {
            @Override
            public Point get(int i) {
                return new Point(
                        row.radial().get(i),
                        row.axial().get(i),
                        row.pressure().get(i),
                        row.vorticity().get(i));
            }

            @Override
            public int size() {
                return row.radial().size();
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Flow that && mode.equals(that.mode);
    }

    @Override
    public int hashCode() {
        return mode.hashCode();
    }

    @Override
    public String toString() {
        return "Flow[" + mode + "]";
    }
}
