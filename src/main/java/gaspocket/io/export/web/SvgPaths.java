package gaspocket.io.export.web;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** Outlines as text. Each number is a whole step from the point before, which is short and compresses well. */
final class SvgPaths {
    /** Units of the page to one of the canvas. One is under a third of a pixel on a projector. */
    static final int PER_UNIT = 10;

    private SvgPaths() {}

    /** The d attribute of an outline, without the corners that make no difference. */
    static String data(Path2D outline) {
        StringBuilder data = new StringBuilder();
        double[] points = new double[6];
        long[] at = new long[2];
        long[] start = new long[2];
        char previous = ' ';
        int[] needed = Polyline.of(outline)
                .map(line -> Polyline.neededCorners(List.of(line)))
                .orElse(null);
        int corner = -1;
        for (PathIterator path = outline.getPathIterator(null); !path.isDone(); path.next()) {
            int segment = path.currentSegment(points);
            corner++;
            if (segment == PathIterator.SEG_LINETO && needed != null && Arrays.binarySearch(needed, corner) < 0) {
                continue;
            }
            char command = "mlqcz".charAt(segment);
            if (command != previous || segment == PathIterator.SEG_MOVETO) {
                data.append(command);
            }
            previous = command;
            int count = segment == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, segment);
            for (int i = 0; i < count; i++) {
                append(data, Math.round(points[i]) - at[i % 2]);
            }
            at = count == 0 ? start : new long[] {Math.round(points[count - 2]), Math.round(points[count - 1])};
            start = segment == PathIterator.SEG_MOVETO ? at : start;
        }
        return data.toString();
    }

    /** The x and the y of each term of a swing, as lists with semicolons between them. A list of zeros is empty. */
    static String swing(SwingingLine swing) {
        List<Polyline> terms = swing.terms();
        int[] corners = Polyline.neededCorners(terms);
        return terms.stream()
                .map(term -> steps(corners, term::x) + ";" + steps(corners, term::y))
                .collect(Collectors.joining(";"));
    }

    private static String steps(int[] corners, IntToDoubleFunction coordinate) {
        StringBuilder steps = new StringBuilder();
        long at = 0;
        boolean allZero = true;
        for (int corner : corners) {
            long next = Math.round(coordinate.applyAsDouble(corner));
            append(steps, next - at);
            at = next;
            allZero &= next == 0;
        }
        return allZero ? "" : steps.toString();
    }

    private static void append(StringBuilder text, long number) {
        if (number >= 0 && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
            text.append(' ');
        }
        text.append(number);
    }
}
