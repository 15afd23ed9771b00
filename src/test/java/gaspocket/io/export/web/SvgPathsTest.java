package gaspocket.io.export.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SvgPathsTest {
    private static Polyline wave(DoubleUnaryOperator height) {
        double[] x = IntStream.rangeClosed(0, 200).mapToDouble(i -> 10 * i).toArray();
        return new Polyline(x, Arrays.stream(x).map(height).toArray());
    }

    private static long[] sums(String steps) {
        long[] sums = Pattern.compile("-?\\d+")
                .matcher(steps)
                .results()
                .mapToLong(step -> Long.parseLong(step.group()))
                .toArray();
        Arrays.parallelPrefix(sums, Long::sum);
        return sums;
    }

    @Test
    void anOutlineIsWrittenInStepsAndAClosedPartReturnsToItsStart() {
        Path2D outline = new Path2D.Double(new Rectangle2D.Double(10, 20, 30.4, 40));
        outline.moveTo(0, 0);
        outline.quadTo(5, -5, 10, 0);
        assertEquals("m10 20l30 0 0 40-30 0 0-40zm-10-20q5-5 10 0", SvgPaths.data(outline));
    }

    @Test
    void cornersOnAStraightLineAreLeftOut() {
        Path2D line = new Path2D.Double();
        line.moveTo(0, 0);
        IntStream.rangeClosed(1, 20).forEach(i -> line.lineTo(10 * i, Math.max(0, 5 * (i - 10))));
        assertEquals("m0 0l100 0 100 50", SvgPaths.data(line));
    }

    @Test
    void aSwingHoldsItsTermsWithFewerCorners() {
        DoubleUnaryOperator onCos = x -> 300 * Math.sin(x / 400);
        DoubleUnaryOperator onSin = x -> 40 * Math.cos(x / 300);
        String[] lists = SvgPaths.swing(SwingingLine.of(SwingingLine.PHASORS.stream()
                                .map(phasor -> wave(x -> 500
                                        + phasor.getReal() * onCos.applyAsDouble(x)
                                        + phasor.getImaginary() * onSin.applyAsDouble(x)))
                                .toList())
                        .orElseThrow())
                .split(";", -1);
        long[] x = sums(lists[0]);
        assertEquals("", lists[2] + lists[4] + lists[6] + lists[7] + lists[8] + lists[9]);
        assertTrue(x.length < 60 && x[x.length - 1] == 2000);
        for (int i = 1; i < x.length; i++) {
            double middle = (x[i - 1] + x[i]) / 2.0;
            assertEquals(500, sums(lists[1])[i]);
            assertEquals(onCos.applyAsDouble(middle), (sums(lists[3])[i - 1] + sums(lists[3])[i]) / 2.0, 1.3);
            assertEquals(onSin.applyAsDouble(middle), (sums(lists[5])[i - 1] + sums(lists[5])[i]) / 2.0, 1.3);
        }
    }
}
