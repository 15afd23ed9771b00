package gaspocket.figure.handout;

import gaspocket.figure.paint.Figure;
import java.util.List;
import java.util.Optional;

/**
 * One picture of a scene.
 *
 * @param own as the scene was kept
 * @param frames at each stop of the slider or, if it plays, at even steps of one loop; empty if it never changes
 * @param loopSeconds how long one loop of its frames lasts; 0 if they follow the slider
 * @param trace for a chart whose curves the reader draws. Its other pictures then have the whole curves
 */
public record Tile(TilePlace place, Picture own, List<Picture> frames, double loopSeconds, Optional<Trace> trace) {
    /** A chart with the trace that the scene was kept with, and with a trace that covers its whole axis. */
    public record Trace(Figure kept, Figure complete) {}

    Tile(TilePlace place, Picture own, List<Picture> frames, double loopSeconds) {
        this(place, own, frames, loopSeconds, Optional.empty());
    }

    /** The words for one of its pictures. A traced chart keeps those of its trace, so that they do not give the answer away. */
    public String description(Picture picture) {
        return trace.map(Trace::kept).orElse(picture.figure()).description();
    }
}
