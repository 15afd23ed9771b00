package gaspocket.figure.pit;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Moment;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import gaspocket.physics.Mode;

/** A mode's name and numbers, on one line. Like a mode card's, they are painted with what moves. */
record Headline(Mode mode, boolean physical) implements TextBand {
    @Override
    public double height(double width) {
        return width < 420 ? 46 : 30;
    }

    @Override
    public Object stillKey() {
        return Headline.class;
    }

    @Override
    public void paint(Sheet sheet, Box box) {}

    @Override
    public void paintMoving(Sheet sheet, Box box, Moment moment) {
        String name = ModeText.name(mode);
        String frequency = ModeText.frequency(mode, physical);
        double x = box.x() + 10;
        sheet.text(name, x, box.y() + 17, Type.TITLE.in(Tone.ofMode(mode.number())));
        x += Type.TITLE.width(name) + 16;
        sheet.text(frequency, x, box.y() + 17, Type.TITLE.math());
        boolean twoLines = box.height() > 40;
        x = twoLines ? box.x() + 10 : x + 92;
        double y = box.y() + (twoLines ? 36 : 17.5);
        sheet.text(ModeText.damping(mode, physical), x, y, Type.BODY.math());
        sheet.text(ModeText.quality(mode), x + 108, y, Type.BODY.math());
    }
}
