package gaspocket.figure.paint;

/** A colour scale from blue through a neutral to gold, for a signed value. It grows lighter all the way, so it can be read in grey. */
public final class DivergingColors {
    /** The number of colours on each side of zero. An 8-bit channel has no more steps than this. */
    private static final int HALF = 255;

    private static final int[] LIGHT = ThemeColor.blend(2 * HALF + 1, 0x0a2f73, 0x3d7fc6, 0xb1c5d7, 0xf3d462, 0xfff59a);
    private static final int[] DARK = ThemeColor.blend(2 * HALF + 1, 0x0a1f8c, 0x1a4199, 0x43596e, 0xb39436, 0xffe680);

    private DivergingColors() {}

    /** For a value from −1 to 1; beyond that the colour saturates. */
    public static int rgb(double value, boolean dark) {
        return table(dark)[index((float) value)];
    }

    /** The shared table that {@link #index} looks into, for a loop over pixels. */
    public static int[] table(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    public static int index(float value) {
        return Math.max(0, Math.min(2 * HALF, (int) (HALF * value + (HALF + 0.5f))));
    }
}
