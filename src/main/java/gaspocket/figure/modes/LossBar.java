package gaspocket.figure.modes;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.physics.Losses;
import java.util.List;

/** How a mode's damping divides, as a thin bar with its shares named beneath. */
final class LossBar {
    static final double HEIGHT = 24;

    private LossBar() {}

    static void paint(Sheet sheet, Box box, Losses losses) {
        List<String> names = List.of("viscosity", "heat", "sound");
        List<Double> shares = List.of(losses.viscous(), losses.thermal(), losses.radiation());
        List<Tone> tones = List.of(Tone.MUTED, Tone.ORANGE, Tone.PURPLE);
        sheet.fill(new Box(box.x(), box.y(), box.width(), 5), Tone.GRID);
        double x = box.x();
        for (int i = 0; i < shares.size(); i++) {
            double width = shares.get(i) * box.width();
            sheet.fill(new Box(x, box.y(), width, 5).shape(), tones.get(i));
            x += width;
            Type type = new Type(Type.SMALL.size(), tones.get(i), false, i / 2.0, false);
            String label = names.get(i) + " " + Math.round(100 * shares.get(i)) + " %";
            sheet.text(label, box.x() + box.width() * (i == 1 ? 0.54 : i / 2.0), box.y() + 14, type);
        }
    }
}
