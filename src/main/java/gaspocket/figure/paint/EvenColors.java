package gaspocket.figure.paint;

import gaspocket.units.Numbers;

/**
 * A colour scale for a size, from dark violet to yellow. Its lightness rises evenly, so equal steps look equal, also in grey. It passes
 * through ten colours of viridis, which Stéfan van der Walt and Nathaniel Smith put in the public domain.
 */
public final class EvenColors {
    private static final int[] TABLE = ThemeColor.blend(
            256, 0x440154, 0x482878, 0x3e4a89, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6dcd59, 0xb4de2c, 0xfde725);

    private EvenColors() {}

    /** For a position from 0 to 1; beyond that the colour saturates. */
    public static int rgb(double position) {
        return TABLE[(int) Numbers.clamp(position * (TABLE.length - 1) + 0.5, 0, TABLE.length - 1)];
    }

    /** The colour for lines and words that lie over the colour at a position. */
    public static ThemeColor inkOver(double position) {
        return position < 0.5 ? ThemeColor.WHITE : ThemeColor.BLACK;
    }
}
