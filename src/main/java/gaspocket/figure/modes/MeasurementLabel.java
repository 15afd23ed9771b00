package gaspocket.figure.modes;

import gaspocket.figure.text.RichText;
import gaspocket.study.session.Measurement;

/** What a legend and a CSV call a measurement. */
public final class MeasurementLabel {
    private MeasurementLabel() {}

    /** The file's name never comes first, where a spreadsheet could take it for a formula, and it is never set as mathematics. */
    public static String of(Measurement measured) {
        return "data: " + RichText.literal(measured.name());
    }
}
