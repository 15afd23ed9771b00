package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.MeasuredPoint;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointThinningTest {
    /** Every 100 Hz to 20 MHz, with 2 % of noise and a peak of height 1 and Q = 200 at 100 kHz. */
    private static List<MeasuredPoint> spectrum() {
        Random random = new Random(1);
        return IntStream.rangeClosed(1, 200_000)
                .mapToObj(i -> new MeasuredPoint(
                        100.0 * i,
                        (0.01 + 0.99 / Math.hypot(1, (i - 1000) / 2.5)) * Math.exp(0.02 * random.nextGaussian()),
                        0))
                .toList();
    }

    @Test
    void aNarrowPeakSurvivesBothASessionAndAChart() {
        List<MeasuredPoint> drawn = PointThinning.forDrawing(PointThinning.toAtMost(20_000, spectrum()));
        assertTrue(drawn.size() < 500, () -> drawn.size() + " points");
        assertEquals(1, drawn.stream().mapToDouble(MeasuredPoint::y).max().orElseThrow(), 0.1);
    }

    @Test
    void theMeansWeighAsMuchAsTheirPoints() {
        List<MeasuredPoint> means = PointThinning.toAtMost(5000, spectrum());
        assertTrue(means.size() <= 5000 && means.size() > 3000);
        double weight = means.stream()
                .mapToDouble(point -> Math.pow(0.02 * point.y() / point.error(), 2))
                .sum();
        assertEquals(200_000, weight, 4000);
    }
}
