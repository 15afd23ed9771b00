package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;

/** Something that a chart draws, names in its legend, reads out under the mouse and exports. */
public sealed interface Series permits CurveSeries, PointSeries {
    String name();

    /** What it is called under the mouse. */
    default String shownName() {
        return name();
    }

    Pen pen();

    /** The x and the y of what to draw over a range. A y of NaN is a gap. */
    double[][] sample(AxisRange range);

    default Legend.Item legendItem() {
        return new Legend.Item(name(), pen(), this instanceof PointSeries);
    }
}
