package gaspocket.figure.paint;

import gaspocket.study.session.LectureScene;
import gaspocket.units.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The range of an axis, and the map between its values and positions from 0 to 1. */
public record AxisRange(double min, double max, boolean log) {
    /** A scene's zooms, by the ids of their axes. */
    public static Map<String, AxisRange> ofZooms(List<LectureScene.Zoom> zooms) {
        Map<String, AxisRange> ranges = new HashMap<>();
        zooms.forEach(zoom -> ranges.put(zoom.axis(), new AxisRange(zoom.min(), zoom.max(), zoom.log())));
        return ranges;
    }

    /** The inverse of {@link #ofZooms}. */
    public static List<LectureScene.Zoom> asZooms(Map<String, AxisRange> ranges) {
        return ranges.entrySet().stream()
                .map(zoom -> new LectureScene.Zoom(
                        zoom.getKey(), zoom.getValue().min, zoom.getValue().max, zoom.getValue().log))
                .toList();
    }

    public double position(double value) {
        return log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    public double value(double position) {
        return Numbers.clamp(log ? min * Math.pow(max / min, position) : min + position * (max - min), min, max);
    }

    /** This range scaled by {@code factor} about a position from 0 to 1, and kept inside {@code whole}. */
    public AxisRange zoomed(double about, double factor, AxisRange whole) {
        double from = whole.position(min);
        double length = whole.position(max) - from;
        double newLength = Numbers.clamp(length * factor, log ? 1e-4 : 1e-2, 1);
        double start = Numbers.clamp(from + about * (length - newLength), 0, 1 - newLength);
        return newLength == 1 ? whole : new AxisRange(whole.value(start), whole.value(start + newLength), log);
    }
}
