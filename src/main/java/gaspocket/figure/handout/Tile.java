package gaspocket.figure.handout;

import java.util.List;

/**
 * One picture of a scene.
 *
 * @param own as the scene was kept
 * @param frames at each stop of the slider or, if it plays, at even steps of one loop; empty if it never changes
 * @param loopSeconds how long one loop of its frames lasts; 0 if they follow the slider
 */
public record Tile(TilePlace place, Picture own, List<Picture> frames, double loopSeconds) {}
