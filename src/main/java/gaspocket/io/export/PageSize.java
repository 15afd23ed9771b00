package gaspocket.io.export;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.units.Numbers;

/** The size of an exported picture, in pixels at a resolution. Vector formats take the same physical size. */
public record PageSize(int width, int height, int dpi) {
    private static final long MAX_PIXELS = 100_000_000;
    private static final double TYPE_POINTS = 8;
    private static final int PRINT_DPI = 600;
    private static final double MM_PER_INCH = 25.4;

    public PageSize {
        if ((long) width * height > MAX_PIXELS && width > 0) {
            throw new InvalidInputException(width + " × " + height + " is " + Numbers.format(1e-6 * width * height, 5)
                    + " megapixels, and the most allowed is 100.");
        }
        InvalidInputException.requireWithin("The width in pixels", width, 64, 50_000);
        InvalidInputException.requireWithin("The height in pixels", height, 64, 50_000);
        InvalidInputException.requireWithin("The dpi", dpi, 10, 5000);
    }

    /** A size in millimetres, at the resolution that journals ask for. */
    public static PageSize printed(double widthMm, double heightMm) {
        return new PageSize(
                (int) Math.round(widthMm / MM_PER_INCH * PRINT_DPI),
                (int) Math.round(heightMm / MM_PER_INCH * PRINT_DPI),
                PRINT_DPI);
    }

    public double widthMm() {
        return MM_PER_INCH * width / dpi;
    }

    public double heightMm() {
        return MM_PER_INCH * height / dpi;
    }

    /**
     * Pixels per canvas unit. Text is 8 pt, as journals ask, unless the figure would not fit at that size or would be
     * too small for the page, as on a slide.
     */
    double scaleFor(Figure figure) {
        double largest = figure.scaleToFit(width, height);
        double wideEnoughToRead = Math.min(largest, Math.max(width, height) / 800.0);
        return Numbers.clamp(TYPE_POINTS / 72 * dpi / FigureCanvas.EM, wideEnoughToRead, largest);
    }
}
