package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RingSoundTest {
    @Test
    void thePitchIsThePitsSlowedByTheStatedFactor() {
        RingSound sound = RingSound.of(
                SolveRequest.forScreen(Session.INITIAL.with(Settings.PLUCK_START, Settings.PluckStart.STEP)));
        ShortBuffer samples =
                ByteBuffer.wrap(sound.bytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        int[] rising = IntStream.range(100, samples.limit())
                .filter(i -> samples.get(i - 1) < 0 && samples.get(i) >= 0)
                .limit(11)
                .toArray();
        assertEquals(200, sound.slowdown());
        assertEquals(116.1e3 / 200, 10.0 * RingSound.SAMPLE_RATE / (rising[10] - rising[0]), 6);
        assertEquals(
                0.8 * Short.MAX_VALUE,
                IntStream.range(0, samples.limit())
                        .map(i -> Math.abs(samples.get(i)))
                        .max()
                        .orElseThrow(),
                1);
    }

    @ParameterizedTest
    @CsvSource({"1000, 1000", "5000, 500", "10, 500"})
    void aChosenFactorHoldsWhileTheSoundIsAudible(double chosen, double used) {
        assertEquals(
                used,
                RingSound.of(SolveRequest.forScreen(Session.INITIAL.with(Settings.LISTEN_SLOWDOWN, chosen)))
                        .slowdown());
    }
}
