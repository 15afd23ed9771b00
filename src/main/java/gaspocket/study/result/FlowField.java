package gaspocket.study.result;

import gaspocket.physics.Flow;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The flow of a mode on a fixed grid, computed once for each state. A frame only rotates its phase. */
public final class FlowField {
    /** The extent of the grid, in mouth radii. */
    public static final double WIDTH = 1.6;

    public static final double HEIGHT = 1.6;
    public static final int COLUMNS = 81;
    public static final int ROWS = 48;

    private static final List<Double> RADII =
            IntStream.range(0, COLUMNS).mapToObj(FlowField::radius).toList();
    private static final List<Double> HEIGHTS =
            IntStream.range(0, ROWS).mapToObj(FlowField::height).toList();
    private final List<List<Flow.Point>> points;

    private final double vorticityScale;

    record Key(FlowModel model, Mode mode) {}

    private FlowField(PitResult result) {
        points = sample(result.mode(), HEIGHTS);
        SolveRequest request = result.request();
        Mode sticking = request.get(Settings.MODEL) == FlowModel.CLEAN
                ? PitResult.mode(
                        request.withSession(request.session().with(Settings.MODEL, FlowModel.STOKES)),
                        0,
                        result.mode().number())
                : result.mode();
        boolean own = sticking.equals(result.mode()) || sticking.isOverdamped();
        vorticityScale = largest(own ? points : sample(sticking, List.of(0.0)), Flow.Point::vorticity);
    }

    /** The heights are above the meniscus at rest, or the wall. */
    private static List<List<Flow.Point>> sample(Mode mode, List<Double> heights) {
        Flow flow = mode.flow();
        if (mode.pocket().get(Parameter.BULGE) == 0) {
            return flow.grid(RADII, heights);
        }
        Cap cap = new Cap(Math.toRadians(mode.pocket().get(Parameter.BULGE)));
        List<List<List<Flow.Point>>> columns = RADII.stream()
                .map(r -> {
                    double rest = r < 1 ? Math.max(Math.min(0, cap.height()), cap.z(cap.placeAt(r), 0)) : 0;
                    return flow.grid(
                            List.of(r),
                            heights.stream().map(height -> rest + height).toList());
                })
                .toList();
        return IntStream.range(0, heights.size())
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

    public static double radius(int column) {
        return WIDTH * column / (COLUMNS - 1);
    }

    /** The height of a row. Rows are closer together near the wall, where the boundary layer is. */
    public static double height(int row) {
        return HEIGHT * Math.pow(row / (ROWS - 1.0), 2);
    }

    /** The row at a height, with its fraction. */
    public static double row(double height) {
        return (ROWS - 1) * Math.sqrt(Numbers.clamp(height / HEIGHT, 0, 1));
    }

    public Flow.Point at(int column, int row) {
        return points.get(row).get(column);
    }

    /** The vorticity that a meniscus with no slip makes, so that Stokes and clean flow share one colour scale. */
    public double vorticityScale() {
        return vorticityScale;
    }

    /** The greatest modulus of a quantity, leaving out the singular neighbourhood of the rim. */
    public double largest(Function<Flow.Point, Complex> quantity) {
        return largest(points, quantity);
    }

    private static double largest(List<List<Flow.Point>> rows, Function<Flow.Point, Complex> quantity) {
        double largest = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < COLUMNS; column++) {
                if (Math.abs(radius(column) - 1) > 0.09 || height(row) > 0.09) {
                    largest = Math.max(
                            largest, quantity.apply(rows.get(row).get(column)).abs());
                }
            }
        }
        return largest;
    }
}
