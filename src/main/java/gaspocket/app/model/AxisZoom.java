package gaspocket.app.model;

import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which axes of a view are zoomed, and which are held still for the length of a drag. */
public final class AxisZoom {
    /** A held axis lets go when its curves have grown or shrunk this many times, rather than show an empty chart. */
    private static final double MOST_MISFIT = 4;

    private final Map<String, Span> zoomed = new HashMap<>();
    private final Map<String, Span> held = new HashMap<>();
    private List<Hotspot.Scale> drawn = List.of();
    private boolean holding;

    /** The spans to paint with. */
    public Map<String, Span> spans() {
        Map<String, Span> spans = new HashMap<>(held);
        spans.putAll(zoomed);
        return spans;
    }

    public Map<String, Span> zoomed() {
        return Map.copyOf(zoomed);
    }

    public void hold(boolean on) {
        holding = on;
        held.clear();
        if (on) {
            drawn.forEach(scale -> held.put(scale.id(), scale.natural()));
        }
    }

    /** Learns the axes of the latest painting. Returns whether that changes the spans. */
    public boolean painted(List<Hotspot> hotspots) {
        Map<String, Span> before = spans();
        List<Hotspot.Scale> scales = new ArrayList<>();
        for (Hotspot hotspot : hotspots) {
            if (hotspot instanceof Hotspot.Graph graph) {
                scales.addAll(List.of(graph.x(), graph.y()));
            }
        }
        drawn = scales;
        for (Hotspot.Scale scale : scales) {
            Span natural = scale.natural();
            zoomed.computeIfPresent(scale.id(), (id, span) -> overlap(span, natural) ? span : null);
            if (holding) {
                held.merge(scale.id(), natural, (span, wanted) -> fits(span, wanted) ? span : wanted);
            }
        }
        return !before.equals(spans());
    }

    private static boolean overlap(Span span, Span natural) {
        return span.log() == natural.log() && span.min() < natural.max() && span.max() > natural.min();
    }

    private static boolean fits(Span span, Span wanted) {
        double misfit = Math.abs(Math.log(wanted.max() / span.max()));
        return !(misfit > Math.log(MOST_MISFIT) * (span.log() ? 2.5 : 1));
    }

    /** Zooms an axis about a position from 0 to 1; a factor below 1 zooms in. */
    public void zoom(Hotspot.Scale scale, double about, double factor) {
        Span span = zoomed.getOrDefault(scale.id(), scale.shown()).zoomed(about, factor, scale.natural());
        zoomed.compute(scale.id(), (id, old) -> span.equals(scale.natural()) ? null : span);
    }

    public void resetZoom() {
        zoomed.clear();
    }
}
