package gaspocket.solver;

/** The limits of a request. They are constants so that help texts and file formats can use them. */
public final class Limits {
    public static final int MAX_MODES = 8;
    public static final int HIGHEST_MODE = MAX_MODES - 1;
    public static final int MAX_AZIMUTHAL = 6;
    public static final int MAX_TERMS = 100;
    public static final int MAX_ROWS = 100;

    /** The most inputs that one fit varies. */
    public static final int MAX_FITTED = 3;

    /** The least pitch of an array, in mouth radii. */
    public static final double MIN_PITCH = 2.2;

    /** The angle between a cap and the wall, in degrees. */
    public static final int MIN_BULGE = -70;

    public static final int MAX_BULGE = 90;

    /** The length of a neck, in mouth radii, unless there is none. */
    public static final double MIN_NECK = 0.01;

    public static final double MAX_NECK = 100;

    /** The greatest bulge, either way, at the foot of a neck. */
    public static final int MAX_BULGE_IN_NECK = 60;

    /** A sphere of a greater λ would be narrower than its mouth. */
    public static final double MAX_SPHERE_LAMBDA = 0.75;

    public static final int MAX_P = 100_000;

    private Limits() {}
}
