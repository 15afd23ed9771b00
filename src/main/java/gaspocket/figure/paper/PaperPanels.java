package gaspocket.figure.paper;

import gaspocket.figure.layout.Enlargeable;
import gaspocket.figure.layout.PanelGrid;
import gaspocket.figure.paint.Figure;
import gaspocket.study.session.PictureName;

/** The two panels of a figure of the paper. */
final class PaperPanels {
    private PaperPanels() {}

    static Figure of(Figure a, Figure b) {
        return PanelGrid.of(new Enlargeable(PictureName.PAPER_A, a), new Enlargeable(PictureName.PAPER_B, b));
    }
}
