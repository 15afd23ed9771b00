package gaspocket.figure.pit;

import gaspocket.figure.layout.SideBySide;
import gaspocket.figure.layout.TextBand;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.PitResult;
import gaspocket.study.Settings;
import gaspocket.study.Study;

/** The figures of the Pit tab. */
public final class PitFigures {
    private PitFigures() {}

    /** The cross-section beside the surface. */
    public static Figure pit(PitResult result) {
        Study study = result.study();
        Figure section = new CrossSection(
                result.profile(),
                study.pocket(),
                ThemeColor.ofMode(result.mode().number()));
        Figure surface = new Surface3d(result.profile(), study.get(Settings.TURN), study.get(Settings.TILT));
        return headline(result).above(new SideBySide(section, 0.4, surface));
    }

    /** The flow in the liquid. */
    public static Figure flow(PitResult result) {
        return headline(result).above(new FlowFigure(result));
    }

    private static TextBand headline(PitResult result) {
        return new ModeHeadline(result.mode(), result.study().get(Settings.PHYSICAL_UNITS));
    }
}
