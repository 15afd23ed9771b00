package gaspocket.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReferenceCurveTest {
    private static List<Sample> sweep(double... xAndY) {
        return IntStream.range(0, xAndY.length / 2)
                .mapToObj(i -> new Sample(xAndY[2 * i], xAndY[2 * i + 1], Double.NaN, 0))
                .toList();
    }

    private static double[] quotients(List<Sample> sweep, List<Sample> reference) {
        return ReferenceCurve.divide(sweep, reference).stream()
                .mapToDouble(Sample::y)
                .toArray();
    }

    @Test
    void aPowerLawIsInterpolatedExactlyAndNeverExtrapolated() {
        assertArrayEquals(
                new double[] {1, 0.01, 1e-4},
                quotients(sweep(0.9, 1, 1 - 1e-12, 1, 10, 1, 100, 1, 101, 1), sweep(1, 1, 100, 1e4)),
                1e-12);
    }

    @Test
    void pointsRecordedTogetherArePairedAndOtherRepeatsAreAveraged() {
        assertArrayEquals(new double[] {2, 2, 2}, quotients(sweep(1, 2, 1, 8, 2, 6), sweep(1, 1, 1, 4, 2, 3)), 1e-12);
        assertArrayEquals(new double[] {1}, quotients(sweep(1, 4), sweep(1, 2, 1, 4, 1, 8, 2, 3)), 1e-12);
    }

    @Test
    void errorsAddInQuadratureAndPhasesTakeTheShortWayRound() {
        Sample quotient = ReferenceCurve.divide(
                        List.of(new Sample(2, 10, 10, 0.3)),
                        List.of(
                                new Sample(1, 2, 170, 0.08 * Math.sqrt(2)),
                                new Sample(4, 2, -170, 0.08 * Math.sqrt(2))))
                .get(0);
        assertEquals(0.25, quotient.error(), 1e-12);
        assertEquals(-170, quotient.phase(), 1e-9);
    }

    @Test
    void aZeroMattersOnlyWithinTheSweep() {
        assertArrayEquals(new double[] {3}, quotients(sweep(5, 6), sweep(1, 0, 4, 2, 6, 2)), 1e-12);
        assertEquals(
                "The reference is zero at 5 Hz, so the sweep cannot be divided by it.",
                assertThrows(InvalidInputException.class, () -> quotients(sweep(4, 1, 6, 1), sweep(4, 1, 5, 0, 6, 1)))
                        .getMessage());
    }

    @Test
    void noOverlapAndAnOverflowAreRefused() {
        assertTrue(assertThrows(InvalidInputException.class, () -> quotients(sweep(4, 1, 6, 1), sweep(7, 1, 8, 1)))
                .getMessage()
                .contains("covers 7 Hz to 8 Hz"));
        assertThrows(InvalidInputException.class, () -> quotients(sweep(4, 1e200), sweep(4, 1e-200)));
    }
}
