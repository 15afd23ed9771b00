package gaspocket.study.session;

import java.util.List;

/** A chart or a shape that can fill its tab. The names are part of the session format. */
public enum PictureName {
    /** No picture: the tab shows them all. */
    NONE,
    FREQUENCY,
    RIGHT_CHART,
    SHAPE_0,
    SHAPE_1,
    SHAPE_2,
    MAP,
    MAP_SHAPE,
    CROSS_SECTION,
    SURFACE,
    FLOW,
    RING_DOWN,
    SPECTRUM,
    AMPLITUDE,
    PHASE,
    DEPINNING,
    FORCED_SHAPE,
    TRACERS,
    JET,
    WALL,
    ARRAY_RESPONSE,
    PITCH,
    PAPER_A,
    PAPER_B;

    /** The shapes of the Modes tab, by the number of their mode. */
    public static final List<PictureName> SHAPES = List.of(SHAPE_0, SHAPE_1, SHAPE_2);
}
