package gaspocket.io.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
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
                new UserChoices(null, null, false, null, null, null, null, null, null, null, "Drive", CellChoice.ALL)));
        Measurement divided = ReferenceSweep.ofColumn(sweep.how(), "Drive").divide(sweep.measurement("run"));
        assertEquals(3, divided.points().get(0).y(), 1e-12);
        assertEquals(45, divided.trace().phases().get(0).degrees());
    }

    private static String unevenDrive(String table) {
        return ReferenceSweep.unevenDrive(Readings.read(table).how())
                .map(Column::name)
                .orElse("");
    }

    @Test
    void onlyADriveWhoseSizeVariesIsPointedOut() {
        assertEquals("Drive (V)", unevenDrive("f (Hz),Amplitude (V),Drive (V)\n1,30,2\n2,50,3\n"));
        assertEquals("", unevenDrive("f (Hz),Amplitude (V),Drive (V)\n1,30,2\n2,50,2.01\n"));
        assertEquals("", unevenDrive("f (Hz),Amplitude (V),Drive (V)\n1,30,0\n2,50,0\n"));
        assertEquals("", unevenDrive("Drive frequency (Hz),Amplitude (V),Drive phase (deg)\n1,30,2\n2,50,3\n"));
    }

    @Test
    void aDriveIsFoundAboveARowThatMixesUnitsWithNames() {
        String rows = "\n\t(kHz)\tvelocity (mm/s)\t(V)\n1\t40\t1\t1.1\n2\t41\t2\t1.2\n3\t42\t1.5\t1.4\n";
        assertEquals("Drive", unevenDrive("#\tFrequency\tLDV\tDrive" + rows));
        Readings.assertSays(
                Readings.read("#\tFrequency\tLDV\tDrive" + rows),
                "'Frequency' in kHz, amplitude from 'velocity (mm/s)'");
        assertEquals("", unevenDrive("Chip 7\t\t\tDrive" + rows));
    }

    @Test
    void whatIsSaidOfTheSweepServesOnlyWhereTheReferenceIsSilent() {
        UserChoices said = new UserChoices(
                null, null, false, null, "kHz", null, null, AmplitudeScale.DB, null, null, null, CellChoice.ALL);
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
        UserChoices said = new UserChoices(
                null, null, false, null, null, null, null, AmplitudeScale.DB, null, null, null, CellChoice.ALL);
        String notes = ReferenceSweep.ofFile("", () -> file("f (Hz),Level\n1,20\n2,21\n"), null, null, said)
                .notes()
                .toString();
        assertTrue(notes.contains("as dB (assumed)") && notes.contains("the sweep's scale was taken"), notes);
    }
}
