package gaspocket.figure.paint;

import java.awt.geom.Rectangle2D;

/** A rectangle on a canvas, with y downward. */
public record Rect(double x, double y, double width, double height) {
    /** The box of something that is not drawn. */
    public static final Rect NONE = new Rect(0, 0, 0, 0);

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public boolean contains(double atX, double atY) {
        return atX >= x && atX <= right() && atY >= y && atY <= bottom();
    }

    /** This box less margins, given clockwise from the top. */
    public Rect inset(double top, double rightSide, double under, double left) {
        return new Rect(x + left, y + top, Math.max(1, width - left - rightSide), Math.max(1, height - top - under));
    }

    /** This box with its corner and its size in whole units. */
    public Rect rounded() {
        return new Rect(Math.rint(x), Math.rint(y), Math.rint(width), Math.rint(height));
    }

    /** Cell {@code index} of a grid that fills this box row by row. */
    public Rect cell(int index, int columns, int rows) {
        int row = index / columns;
        return new Rect(
                x + width * (index % columns) / columns, y + height * row / rows, width / columns, height / rows);
    }

    public Rectangle2D shape() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
