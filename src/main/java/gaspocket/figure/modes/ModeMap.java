package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.chart.ColourMap;
import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.Headline;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.MapOverrides;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.MappedMode;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One quantity of one mode over two inputs, under the read-out of its cursor. */
public final class ModeMap {
    /** A colour bar spans at least this ratio, or contours would be drawn through differences that the map does not resolve. */
    private static final double LEAST_SPAN = 1.05;

    /** And at most this one, since a damping can come as near zero as it likes. */
    private static final double WIDEST_SPAN = 1e9;

    /** One that spans more than this is logarithmic. */
    private static final double WIDEST_LINEAR = 8;

    private final MapResult result;
    private final MappedMode mapped;
    private final Axis colour;

    private ModeMap(MapResult result) {
        this.result = result;
        mapped = result.mapped();
        colour = colourAxis();
    }

    public static Figure of(MapResult result) {
        ModeMap map = new ModeMap(result);
        return new Headline(MapReadout.lines(result, map.colour.kind()), true)
                .above(new Enlargeable(PictureName.MAP, map.chart()));
    }

    /** Where the cursor stands along the first input: "P = 300". */
    public static String placeAcross(MapResult result) {
        Input across = result.mapped().inputs().across();
        return InputAxis.reading(across, result.request().get(across));
    }

    private Chart chart() {
        ColourMap colours = new ColourMap(
                result.grid(),
                InputAxis.rangeOf(result.solvedOver().across()),
                InputAxis.rangeOf(result.solvedOver().up()),
                colour,
                mapped.isLogarithmic(),
                result.sampled().regions().stream()
                        .map(region -> new ColourMap.Hatched(region, MapReadout.inBrief(region.reason())))
                        .toList(),
                result.isComplete());
        double x = result.request().get(mapped.inputs().across());
        double y = result.request().get(mapped.inputs().up());
        String place =
                placeAcross(result) + ", " + InputAxis.reading(mapped.inputs().up(), y);
        return Chart.ofMap(
                        InputAxis.of(result.axes().across()),
                        InputAxis.of(result.axes().up()),
                        colours,
                        this::data)
                .cursor(new ChartCursor(x, place, List.of(new ChartCursor.Dot(y, ThemeColor.INK))));
    }

    private Axis colourAxis() {
        boolean physical = result.request().get(Settings.PHYSICAL_UNITS);
        Axis axis = switch (mapped.colour()) {
            case FREQUENCY -> ModeQuantity.FREQUENCY.axis(physical, rangeOfValues());
            case DAMPING -> ModeQuantity.DAMPING.axis(physical, rangeOfValues());
            case QUALITY -> ModeQuantity.QUALITY.axis(physical, rangeOfValues());
            case VOLUME ->
                new Axis("volume_share", mapped.colour().noun(), Axis.Kind.PERCENT, new AxisRange(0, 1, false));
        };
        return new Axis(axis.id(), axis.label() + " of mode " + mapped.number(), axis.kind(), axis.natural());
    }

    private AxisRange rangeOfValues() {
        Interval levels = result.sampled().hasValues() ? result.sampled().levels() : new Interval(0, 1);
        double max = Math.exp(levels.max());
        double min = Math.max(Math.exp(levels.min()), max / WIDEST_SPAN);
        double widening = Math.sqrt(Math.max(1, LEAST_SPAN * min / max));
        return new AxisRange(min / widening, max * widening, max > WIDEST_LINEAR * min);
    }

    /** A series for each value of the second input. Every point is solved. */
    private List<Figure.DataPoint> data() {
        MapOverrides table = result.request().overrides().map();
        ChartAxis across = result.solvedOver().across();
        ChartAxis up = result.solvedOver().up();
        List<Figure.DataPoint> data = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            double y = up.valueAt(row / (table.rows() - 1.0));
            String series = up.input().column() + " = " + Numbers.format(y, 12);
            data.addAll(IntStream.range(0, table.columns())
                    .parallel()
                    .mapToDouble(column -> across.valueAt(column / (table.columns() - 1.0)))
                    .mapToObj(x -> new Figure.DataPoint(
                            series,
                            across.input().column(),
                            x,
                            colour.id(),
                            mapped.at(x, y).value().orElse(Double.NaN)))
                    .toList());
        }
        return data;
    }
}
