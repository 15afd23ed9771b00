package gaspocket.app.model;

import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Hotspot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which axes of a view are zoomed, and which are held still for the length of a drag. */
public final class AxisZoom {
    /** A held axis is rescaled once its curves have grown or shrunk by this factor, so the chart never looks empty. */
    private static final double MAX_MISFIT = 4;

    private final Map<String, AxisRange> zoomed = new HashMap<>();
    private final Map<String, AxisRange> held = new HashMap<>();
    private List<Hotspot.Scale> drawn = List.of();
    private boolean holding;

    /** The axis ranges to paint with. */
    public Map<String, AxisRange> ranges() {
        Map<String, AxisRange> ranges = new HashMap<>(held);
        ranges.putAll(zoomed);
        return ranges;
    }

    /** Those of the drawn axes that are zoomed. */
    public Map<String, AxisRange> zoomed() {
        Map<String, AxisRange> inView = new HashMap<>(zoomed);
        inView.keySet().retainAll(drawn.stream().map(Hotspot.Scale::id).toList());
        return inView;
    }

    public void hold(boolean on) {
        holding = on;
        held.clear();
        if (on) {
            drawn.forEach(scale -> held.put(scale.id(), scale.natural()));
        }
    }

    /** Records the axes of the latest painting. Returns whether that changes {@link #ranges}. */
    public boolean updateAxes(List<Hotspot> hotspots) {
        Map<String, AxisRange> before = ranges();
        List<Hotspot.Scale> scales = new ArrayList<>();
        for (Hotspot hotspot : hotspots) {
            if (hotspot instanceof Hotspot.Graph graph) {
                scales.addAll(List.of(graph.x(), graph.y()));
            }
        }
        drawn = scales;
        for (Hotspot.Scale scale : scales) {
            AxisRange natural = scale.natural();
            zoomed.computeIfPresent(scale.id(), (id, range) -> overlap(range, natural) ? range : null);
            if (holding) {
                held.merge(scale.id(), natural, (range, wanted) -> fits(range, wanted) ? range : wanted);
            }
        }
        return !before.equals(ranges());
    }

    private static boolean overlap(AxisRange range, AxisRange natural) {
        return range.log() == natural.log() && range.min() < natural.max() && range.max() > natural.min();
    }

    private static boolean fits(AxisRange range, AxisRange wanted) {
        double misfit = Math.abs(Math.log(wanted.max() / range.max()));
        return !(misfit > Math.log(MAX_MISFIT) * (range.log() ? 2.5 : 1));
    }

    /** Zooms an axis about a position from 0 to 1; a factor below 1 zooms in. */
    public void zoom(Hotspot.Scale scale, double about, double factor) {
        if (!scale.zoomable()) {
            return;
        }
        AxisRange range = zoomed.getOrDefault(scale.id(), scale.shown()).zoomed(about, factor, scale.natural());
        zoomed.compute(scale.id(), (id, old) -> range.equals(scale.natural()) ? null : range);
    }

    public void zoomTo(Map<String, AxisRange> ranges) {
        zoomed.clear();
        zoomed.putAll(ranges);
    }

    public void resetZoom() {
        zoomed.clear();
    }

    public void resetAllBut(String axis) {
        zoomed.keySet().retainAll(Set.of(axis));
    }
}
