package gaspocket.figure.pit;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Mode;

/** A mode's name and numbers, on one line. They change with every input, so they are painted with what moves. */
record ModeHeadline(Mode mode, boolean physical) implements TextBand {
    @Override
    public String description() {
        return ModeText.description(mode, physical) + ".";
    }

    @Override
    public double height(double width) {
        return width < 420 ? 46 : 30;
    }

    @Override
    public StillLayer stillLayer(Rect box) {
        return StillLayer.EMPTY;
    }

    @Override
    public void paintMoving(FigureCanvas canvas, Rect box, AnimationFrame frame) {
        String name = ModeText.name(mode);
        String frequency = ModeText.frequency(mode, physical);
        double x = box.x() + 10;
        canvas.text(name, x, box.y() + 17, TextStyle.TITLE.withColor(ThemeColor.ofMode(mode.number())));
        x += TextStyle.TITLE.width(name) + 16;
        canvas.text(frequency, x, box.y() + 17, TextStyle.TITLE);
        boolean twoLines = box.height() > 40;
        x = twoLines ? box.x() + 10 : x + 92;
        double y = box.y() + (twoLines ? 36 : 17.5);
        canvas.text(ModeText.damping(mode, physical), x, y, TextStyle.BODY);
        canvas.text(ModeText.quality(mode), x + 108, y, TextStyle.BODY);
    }
}
