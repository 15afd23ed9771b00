package gaspocket.figure.pit;

import gaspocket.figure.layout.SideBySide;
import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Settings;

/** The figures of the Pit tab. */
public final class PitFigures {
    private PitFigures() {}

    /** The cross-section beside the surface. */
    public static Figure pit(PitResult result) {
        SolveRequest request = result.request();
        Figure section = new CrossSection(
                result.shape(),
                request.pocket(),
                ThemeColor.ofMode(result.mode().number()));
        Figure surface = new Surface3d(result.shape(), request.get(Settings.TURN), request.get(Settings.TILT));
        return headline(result).above(new SideBySide(section, 0.4, surface));
    }

    /** The flow in the liquid. */
    public static Figure flow(PitResult result) {
        return headline(result).above(new FlowFigure(result));
    }

    private static TextBand headline(PitResult result) {
        return new ModeHeadline(result.mode(), result.request().get(Settings.PHYSICAL_UNITS));
    }
}
