package gaspocket.figure.paint;

import gaspocket.study.result.PitResponse;
import java.awt.Color;
import java.util.List;

/** A colour by its role, with its value on a light and on a dark background. The hues are Okabe and Ito's. */
public enum ThemeColor {
    GROUND(0xffffff, 0x0d1117),
    INK(0x1f2328, 0xe6edf3),
    MUTED(0x59636e, 0x9ba5b0),
    GRID(0xe7eaee, 0x232a33),
    RULE(0xaab2bb, 0x4a5460),
    SOLID(0xb7bdc6, 0x4b5563),
    LIQUID(0xdcedf9, 0x14304a),
    GAS(0xfffcf2, 0x1c1e22),
    COMPRESSED(0xf7c08a, 0x8a4a14),
    EXPANDED(0xcfd3f5, 0x343a78),
    /** Where the meniscus is above its rest, and where it is below. They differ in lightness too, for print in grey. */
    RISEN(0xf6dc82, 0xb09540),
    SUNK(0x74aedb, 0x27598a),
    BLUE(0x0072b2, 0x56b4e9),
    VERMILION(0xd55e00, 0xff8a45),
    GREEN(0x009e73, 0x2fd0a2),
    PURPLE(0xb85c92, 0xe59bc4),
    ORANGE(0xd99400, 0xf5c242),
    SKY(0x3fa0da, 0xa9dcf8),
    OLIVE(0x8a8400, 0xf0e442),
    /** These two lie over the colours of a map, which are the same in both themes. */
    WHITE(0xffffff, 0xffffff),
    BLACK(0x101418, 0x101418);

    private static final List<ThemeColor> OF_MODES = List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, OLIVE, INK);

    private static final List<ThemeColor> OF_PINS = List.of(BLUE, VERMILION, GREEN, PURPLE, OLIVE);

    private final int light;
    private final int dark;

    ThemeColor(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    public static ThemeColor ofMode(int number) {
        return OF_MODES.get(number);
    }

    /** A pin keeps the colour of its place in the row. The pocket under the sliders is drawn in ink. */
    public static ThemeColor ofPit(PitResponse pit) {
        return pit.isPin() ? OF_PINS.get(pit.pit().place()) : INK;
    }

    public Color toAwt(boolean onDark) {
        return new Color(onDark ? dark : light);
    }

    /** The colour a share of the way from one to another. */
    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    /** A table of so many colours, which passes through some at even steps. */
    static int[] blend(int count, int... stops) {
        int[] table = new int[count];
        for (int i = 0; i < count; i++) {
            double position = (stops.length - 1.0) * i / (count - 1);
            int stop = Math.min((int) position, stops.length - 2);
            table[i] = mix(new Color(stops[stop]), new Color(stops[stop + 1]), position - stop)
                    .getRGB();
        }
        return table;
    }
}
