package gaspocket.study.result;

import gaspocket.numerics.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a command line, an export or a zoom can ask of a map beyond its session.
 *
 * @param axes those that take the place of the usual ones
 * @param zooms the parts of the axes that are on show, by the axes' ids. The map is solved over those alone
 * @param columns the number of points across the table of its data
 * @param rows the number up it
 */
public record MapOverrides(List<ChartAxis> axes, Map<String, Interval> zooms, int columns, int rows) {
    public static final int USUAL_POINTS = 33;
    public static final int MAX_POINTS = 1001;
    public static final MapOverrides NONE = new MapOverrides(List.of(), Map.of(), USUAL_POINTS, USUAL_POINTS);

    /** With one more zoom, in place of any of that axis. */
    public MapOverrides zoomedTo(String axis, Interval range) {
        Map<String, Interval> all = new HashMap<>(zooms);
        all.put(axis, range);
        return new MapOverrides(axes, Map.copyOf(all), columns, rows);
    }

    public MapOverrides withAxes(List<ChartAxis> others) {
        return new MapOverrides(others, zooms, columns, rows);
    }
}
