package gaspocket.io.data;

import static gaspocket.io.data.Readings.assertPoints;
import static gaspocket.io.data.Readings.assertRefused;
import static gaspocket.io.data.Readings.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                "Centre: 100 kHz\nFrequency (Hz),Level",
                "Centre (Hz): 100k\nOffset (Hz),Level",
                "centered at 100 kHz\nFrequency (Hz),Level",
                "Mittenfrequenz;100.000;Hz\nVersatz (Hz),Level"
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

    @Test
    void negativeFrequenciesAreAskedAboutUnlessTheyMirrorTheOthers() {
        IntFunction<String> aboutPeak = peak -> IntStream.rangeClosed(-6, 6)
                .mapToObj(hertz -> hertz + "," + (10 - Math.abs(hertz - peak)))
                .collect(Collectors.joining("\n", "Frequency (Hz),Level\n", "\n"));
        assertRefused(aboutPeak.apply(2), "with --centre");
        assertEquals(6, read(aboutPeak.apply(0)).rows().size());
        assertRefused("Frequency - 20 kHz (kHz),Level\n1,1\n2,2\n", "with --centre");
    }
}
