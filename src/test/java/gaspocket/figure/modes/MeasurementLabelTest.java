package gaspocket.figure.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.text.RichText;
import gaspocket.study.session.Settings;
import org.junit.jupiter.api.Test;

class MeasurementLabelTest {
    private static String label(String file) {
        return MeasurementLabel.of(Settings.MEASUREMENT.initial().withName(file));
    }

    @Test
    void aFilesNameIsNeitherASpreadsheetsFormulaNorMathematics() {
        assertEquals("data: =run1", label("=run1"));
        assertEquals("data: $a_1$.csv", RichText.plain(label("$a_1$.csv")));
    }
}
