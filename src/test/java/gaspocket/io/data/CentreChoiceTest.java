package gaspocket.io.data;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CentreChoiceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Center frequency: 100 kHz\nOffset (Hz),Level",
                "# centre = 0.1 MHz\nDetuning (Hz),Level",
                "Center Freq;100000;Hz\nf - f0 (Hz),Level",
                "Centre: 100 kHz\nFrequency (Hz),Level"
            })
    void theCentreAboveTheTableIsAdded(String head) {
        assertPoints(read(head + "\n-500,1\n0,2\n500,3\n"), 99_500, 1, 1e5, 2, 100_500, 3);
    }

    @Test
    void frequenciesThemselvesIgnoreIt() {
        assertPoints(read("Centre: 100 kHz\nFrequency (kHz),Level\n99,1\n101,2\n"), 99e3, 1, 101e3, 2);
    }

    @Test
    void twoCentresAreAskedAbout() {
        assertRefused("Centre: 100 kHz\nCentre: 200 kHz\nOffset (Hz),Level\n-1,1\n1,2\n", "100 kHz or 200 kHz");
    }
}
