package gaspocket.io.export;

import gaspocket.errors.InvalidInputException;

/**
 * The levels of H.264, from Table A-1 of ITU-T H.264, for the Baseline profile. A player refuses a level above its own.
 */
final class H264Level {
    /** Level 3.0 and up: ten times the level, macroblocks a second, macroblocks a frame, and kbit/s. */
    private static final int[][] LIMITS = {
        {30, 40_500, 1620, 10_000},
        {31, 108_000, 3600, 14_000},
        {32, 216_000, 5120, 20_000},
        {40, 245_760, 8192, 20_000},
        {41, 245_760, 8192, 50_000},
        {42, 522_240, 8704, 50_000},
        {50, 589_824, 22_080, 135_000},
        {51, 983_040, 36_864, 240_000},
        {52, 2_073_600, 36_864, 240_000},
        {60, 4_177_920, 139_264, 240_000},
        {61, 8_355_840, 139_264, 480_000},
        {62, 16_711_680, 139_264, 800_000}
    };

    private H264Level() {}

    /** Refuses a frame that no level holds, before any is drawn. */
    static void requireOneFor(int width, int height, int frameRate) {
        of(width, height, frameRate, 0);
    }

    /** Ten times the lowest level that holds a stream, given the most bits in any one second of it. */
    static int of(int width, int height, int frameRate, long peakBitRate) {
        long across = (width + 15L) / 16;
        long down = (height + 15L) / 16;
        long longest = Math.max(across, down);
        for (int[] limit : LIMITS) {
            if (across * down * frameRate <= limit[1]
                    && across * down <= limit[2]
                    && longest * longest <= 8L * limit[2]
                    && peakBitRate <= 1000L * limit[3]) {
                return limit[0];
            }
        }
        throw new InvalidInputException("A movie of " + width + " × " + height
                + " is beyond every level of H.264; 8192 × 4320 is about the most.");
    }
}
