package gaspocket.physics;

/** The shape of the space that holds the gas. The gas acts through its volume alone, so this matters only to heat conduction. */
public enum Cavity {
    /** As wide as the mouth. */
    CYLINDER,
    /** Of the same volume, and no narrower than the mouth. */
    SPHERE
}
