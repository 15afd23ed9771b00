package gaspocket.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    private static double[] noisy(int count, double slope, double noise) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToDouble(i -> slope * i + noise * random.nextGaussian())
                .toArray();
    }

    @Test
    void theNoiseIsFoundBesideATrend() {
        assertEquals(0.2, Residuals.noise(noisy(5000, 1e-3, 0.2), 0, 5000), 0.01);
    }

    @Test
    void onlyWhatExceedsBothTheNoiseAndItsOwnErrorIsAnOutlier() {
        double[] values = noisy(20_000, 0, 0.1);
        double[] errors = new double[values.length];
        Arrays.fill(values, 50, 53, 4);
        values[0] = -3;
        values[70] = 4;
        errors[70] = 1;
        assertEquals("{0, 50, 51, 52}", Residuals.outliers(values, errors).toString());
    }

    @Test
    void aRunsMeanIsGeometricAndWeighted() {
        double[] logs = {0, Math.log(32)};
        assertEquals(Math.sqrt(32), RunMean.of(logs, logs, new double[2], 0, 2).y(), 1e-12);
        RunMean mean = RunMean.of(logs, logs, RunMean.completed(new double[] {0.1, 0.2}), 0, 2);
        assertEquals(2, mean.x(), 1e-12);
        assertEquals(2 / Math.sqrt(125), mean.error(), 1e-12);
    }
}
