package gaspocket.figure.modes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.rules.Input;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Session;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeGaugeTest {
    private static VolumeGauge gauge(double p) {
        return new VolumeGauge(
                SampledShape.of(PitResult.mode(SolveRequest.forFile(Session.INITIAL.with(Input.P, p)), 0, 0)));
    }

    /** The lengths of the bars for up and down, in pixels. */
    private static long[] bars(VolumeGauge gauge, double phase) {
        BufferedImage image = new BufferedImage(400, 34, BufferedImage.TYPE_INT_RGB);
        try (FigureCanvas canvas =
                new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
            gauge.paintMoving(canvas, new Rect(0, 0, 400, 34), AnimationFrame.atPhase(phase));
        }
        return new long[] {count(image, 12, ThemeColor.RISEN), count(image, 26, ThemeColor.SUNK)};
    }

    private static long count(BufferedImage image, int y, ThemeColor color) {
        return IntStream.range(0, image.getWidth())
                .filter(x -> image.getRGB(x, y) == color.toAwt(false).getRGB())
                .count();
    }

    @ParameterizedTest
    @CsvSource({"1, 100", "100, 57", "1000, 2.6", "10000, 0.2"})
    void aSmallShareGetsADecimal(double p, String percent) {
        assertEquals(percent + "\u00a0%", gauge(p).share());
    }

    @Test
    void overASoftGasTheBarsTakeTurnsAndOverAStiffOneTheyAreEqual() {
        long full = bars(gauge(1), 0)[0];
        assertEquals(0, bars(gauge(1), 0)[1]);
        assertArrayEquals(new long[] {0, full}, bars(gauge(1), Math.PI));
        long[] stiff = bars(gauge(1e4), 0);
        assertEquals(full / 2.0, (double) stiff[0], 1.5);
        assertEquals(full / 2.0, (double) stiff[1], 1.5);
    }
}
