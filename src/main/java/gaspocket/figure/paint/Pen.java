package gaspocket.figure.paint;

import org.jspecify.annotations.Nullable;

/**
 * How a line is drawn.
 *
 * @param strength 1 for the full colour; less fades it toward the background, which prints better than transparency
 */
public record Pen(ThemeColor color, double width, Dash dash, double strength) {
    /** A pattern of dashes. */
    public enum Dash {
        SOLID,
        DOTTED,
        DASHED,
        LONG_DASH,
        DASH_DOT,
        DASH_DOT_DOT;

        float @Nullable [] pattern(float unit) {
            return switch (this) {
                case SOLID -> null;
                case DOTTED -> new float[] {unit, 1.4f * unit};
                case DASHED -> new float[] {4.2f * unit, 1.6f * unit};
                case LONG_DASH -> new float[] {11 * unit, 2 * unit};
                case DASH_DOT -> new float[] {5.5f * unit, 1.4f * unit, unit, 1.4f * unit};
                case DASH_DOT_DOT -> new float[] {6 * unit, 1.5f * unit, unit, 1.5f * unit, unit, 1.5f * unit};
            };
        }
    }

    public static Pen of(ThemeColor color, double width) {
        return new Pen(color, width, Dash.SOLID, 1);
    }

    public Pen dashed(Dash pattern) {
        return new Pen(color, width, pattern, strength);
    }

    public Pen faded(double share) {
        return new Pen(color, width, dash, share);
    }

    public Pen withColor(ThemeColor other) {
        return new Pen(other, width, dash, strength);
    }
}
