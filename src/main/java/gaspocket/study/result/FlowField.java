package gaspocket.study.result;

import gaspocket.physics.Flow;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The flow of a mode on a fixed grid, computed once for each state. A frame only rotates its phase. Heights are as drawn, from the rim up.
 *
 * <p>Over a flush pit the rows follow the meniscus and the wall, and crowd toward them, where the boundary layer is. A neck has walls
 * both ways, so there the rows are level and even, and the points in the solid or the gas are NaN.
 */
public final class FlowField {
    /** The extent of the grid beyond the axis and above the wall, in mouth radii. */
    public static final double WIDTH = 1.6;

    public static final double HEIGHT = 1.6;
    public static final int COLUMNS = 81;

    private static final int FLUSH_ROWS = 48;
    private static final double NECK_STEP = 0.025;
    private static final List<Double> RADII =
            IntStream.range(0, COLUMNS).mapToObj(FlowField::radius).toList();

    private final Cap cap;
    private final List<List<Flow.Point>> points;
    private final double vorticityScale;

    record Key(FlowModel model, Mode mode) {}

    private FlowField(PitResult result) {
        Pocket pocket = result.mode().pocket();
        cap = new Cap(Math.toRadians(pocket.get(Parameter.BULGE)), pocket.get(Parameter.NECK_RATIO));
        points = sample(result.mode(), rows());
        SolveRequest request = result.request();
        Mode sticking = request.get(Settings.MODEL) == FlowModel.CLEAN
                ? PitResult.mode(
                        request.withSession(request.session().with(Settings.MODEL, FlowModel.STOKES)),
                        0,
                        result.mode().number())
                : result.mode();
        // A neck's walls make vorticity in both models, so there each has its own scale.
        boolean own = sticking.equals(result.mode()) || sticking.isOverdamped() || hasNeck();
        vorticityScale = largest(own ? points : sample(sticking, 1), Flow.Point::vorticity);
    }

    private List<List<Flow.Point>> sample(Mode mode, int rows) {
        Flow flow = mode.flow();
        List<Double> heights = IntStream.range(0, rows).mapToObj(this::height).toList();
        if (cap.angle() == 0 || hasNeck()) {
            return flow.grid(
                    RADII,
                    heights.stream()
                            .map(height -> cap.aboveWall(base(0) + height))
                            .toList());
        }
        List<List<List<Flow.Point>>> columns = RADII.stream()
                .map(r -> {
                    double rest = r < 1 ? Math.max(Math.min(0, cap.height()), base(r)) : 0;
                    return flow.grid(
                            List.of(r),
                            heights.stream().map(height -> rest + height).toList());
                })
                .toList();
        return IntStream.range(0, rows)
                .mapToObj(row ->
                        columns.stream().map(column -> column.get(row).get(0)).toList())
                .toList();
    }

    public static FlowField of(PitResult result) {
        return result.request()
                .recent()
                .flowFields
                .get(new Key(result.request().get(Settings.MODEL), result.mode()), missing -> new FlowField(result));
    }

    public boolean hasNeck() {
        return cap.neck() > 0;
    }

    public int rows() {
        return hasNeck() ? 2 + (int) ((HEIGHT + cap.drawnNeck() - base(0)) / NECK_STEP) : FLUSH_ROWS;
    }

    public static double radius(int column) {
        return WIDTH * column / (COLUMNS - 1);
    }

    /** The height of row 0 at a distance from the axis. */
    public double base(double r) {
        return hasNeck() ? Math.min(0, cap.height()) : cap.z(cap.placeAt(r), 0);
    }

    /** The height of a row above row 0. */
    public double height(int row) {
        return hasNeck() ? row * NECK_STEP : HEIGHT * Math.pow(row / (FLUSH_ROWS - 1.0), 2);
    }

    /** The row at such a height, with its fraction. */
    public double row(double height) {
        return hasNeck() ? height / NECK_STEP : (FLUSH_ROWS - 1) * Math.sqrt(Numbers.clamp(height / HEIGHT, 0, 1));
    }

    public Flow.Point at(int column, int row) {
        return points.get(row).get(column);
    }

    /** How far a point is, across and up, from the nearer corner: the rim, or a neck's mouth. The flow is singular there. */
    public double[] fromCorner(int column, int row) {
        double z = height(row) + (hasNeck() ? base(0) : 0);
        return new double[] {Math.abs(radius(column) - 1), Math.min(Math.abs(z), Math.abs(z - cap.drawnNeck()))};
    }

    /** The vorticity that a meniscus with no slip makes, so that Stokes and clean flow share one colour scale. */
    public double vorticityScale() {
        return vorticityScale;
    }

    /** The greatest modulus of a quantity, leaving out the neighbourhood of a corner. */
    public double largest(Function<Flow.Point, Complex> quantity) {
        return largest(points, quantity);
    }

    private double largest(List<List<Flow.Point>> rows, Function<Flow.Point, Complex> quantity) {
        double largest = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < COLUMNS; column++) {
                double[] apart = fromCorner(column, row);
                double size = quantity.apply(rows.get(row).get(column)).abs();
                if ((apart[0] > 0.09 || apart[1] > 0.09) && size > largest) {
                    largest = size;
                }
            }
        }
        return largest;
    }
}
