package gaspocket.io.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.numerics.fit.Sample;
import gaspocket.study.session.Measurement;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ReferenceSweepTest {
    private static DataFile file(String text) {
        return Readings.file(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aColumnHasItsOwnScaleAndDoesNotTakeTheSweepsPhase() {
        MeasuredRows sweep = MeasuredRows.of(Interpretation.of(
                file("f (Hz),Amplitude (V),Drive (dB),Phase (deg)\n1,30,20,45\n2,50,20,50\n"),
                new UserChoices(null, null, false, null, null, null, null, null, null, null, "Drive")));
        Measurement divided = ReferenceSweep.ofColumn(sweep.how(), "Drive", AmplitudeScale.LINEAR)
                .divide(sweep.measurement("run"));
        assertEquals(3, divided.points().get(0).y(), 1e-12);
        assertEquals(45, divided.trace().phases().get(0).degrees());
    }

    @Test
    void whatIsSaidOfTheSweepServesOnlyWhereTheReferenceIsSilent() {
        UserChoices said =
                new UserChoices(null, null, false, null, "kHz", null, null, AmplitudeScale.DB, null, null, null);
        Sample silent = ReferenceSweep.ofFile("", () -> file("1,20\n2,20\n3,21\n"), null, null, said)
                .rows()
                .get(0);
        Sample stated = ReferenceSweep.ofFile("", () -> file("f (Hz),Drive (V)\n1,20\n2,20\n3,21\n"), null, null, said)
                .rows()
                .get(0);
        assertArrayEquals(
                new double[] {1e3, 10, 1, 20}, new double[] {silent.x(), silent.y(), stated.x(), stated.y()}, 1e-12);
    }

    @Test
    void aScaleThatIsTakenFromTheSweepIsSaidToBe() {
        UserChoices said =
                new UserChoices(null, null, false, null, null, null, null, AmplitudeScale.DB, null, null, null);
        String notes = ReferenceSweep.ofFile("", () -> file("f (Hz),Level\n1,20\n2,21\n"), null, null, said)
                .notes()
                .toString();
        assertTrue(notes.contains("as dB (assumed)") && notes.contains("the sweep's scale was taken"), notes);
    }
}
