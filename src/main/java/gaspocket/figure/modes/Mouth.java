package gaspocket.figure.modes;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.study.Profile;
import org.apache.commons.math3.complex.Complex;

/** A meniscus swinging across the mouth of its pit, with its envelope and nodes. */
public record Mouth(Profile profile, Tone tone, int swing) {
    private Meniscus meniscus(Box scene) {
        return new Meniscus(profile, scene.centreX(), scene.centreY(), 0.42 * scene.width(), 0.43 * scene.height());
    }

    /** How high the peak is drawn, in mouth radii. */
    public double peakOverRadius(Box scene) {
        return meniscus(scene).reach() / meniscus(scene).radius();
    }

    /** Paints the walls, the gas and the liquid at rest. */
    public void paint(Sheet sheet, Box scene) {
        Meniscus meniscus = meniscus(scene);
        double wall = scene.width() / 2 - meniscus.radius();
        Box lower = scene.inset(scene.height() / 2, 0, 0, 0);
        sheet.fill(scene, Tone.LIQUID);
        sheet.fill(lower, Tone.SOLID);
        sheet.fill(lower.inset(0, wall, 0, wall), Tone.GAS);
    }

    public void paintMoving(Sheet sheet, Box scene, Moment moment) {
        Meniscus meniscus = meniscus(scene);
        Complex now = moment.swing(swing);
        // Only what lies between the meniscus and its rest position differs from the still layer.
        sheet.fill(meniscus.beyondRest(1, now), Tone.GAS);
        sheet.fill(meniscus.beyondRest(-1, now), Tone.LIQUID);
        Pen faint = Pen.of(tone, 0.9).faded(0.5);
        sheet.draw(meniscus.envelope(1), faint);
        sheet.draw(meniscus.envelope(-1), faint);
        sheet.draw(meniscus.line(now), Pen.of(tone, 2.6));
        meniscus.paintRim(sheet);
        meniscus.paintNodes(sheet, tone);
    }
}
