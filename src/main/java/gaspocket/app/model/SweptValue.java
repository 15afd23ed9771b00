package gaspocket.app.model;

import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.response.ResponseUnits;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.study.result.Drive;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.DoubleSummaryStatistics;
import java.util.Map;

/** What a sweep plays: the drive while a wall is on show, so that its pits wake in turn, and otherwise the input of the Modes charts. */
public final class SweptValue {
    private SweptValue() {}

    private static boolean isDrive(Session session) {
        return session.features().has(Feature.ROW);
    }

    /** Its name on the button. */
    public static String noun(Session session) {
        return isDrive(session) ? "drive" : session.get(Settings.AGAINST).noun();
    }

    static double in(Session session) {
        return isDrive(session) ? session.get(Settings.DRIVE) : session.get(session.get(Settings.AGAINST));
    }

    /** A session with it at a position from 0 to 1. It stays within any zoom of its axis. */
    static Session moved(Session session, double position, Map<String, AxisRange> zooms) {
        if (isDrive(session)) {
            ResponseUnits units = ResponseUnits.of(SolveRequest.forScreen(session));
            AxisRange zoom = zooms.get(units.driveId());
            double hertz = zoom == null
                    ? aroundResonances(session).value(position)
                    : zoom.value(position) / units.perOmega() * Drive.hertzPerOmega(session.pocket());
            return session.with(Settings.DRIVE, Numbers.round(hertz, 4));
        }
        Input input = session.get(Settings.AGAINST);
        AxisRange zoom = zooms.get(input.column());
        return session.withCursorAt(
                zoom == null
                        ? SliderRange.of(input, session).sweptTo(position)
                        : Numbers.round(zoom.value(position), 5));
    }

    /** In Hz. The window's thread must not solve, so it rests on an estimate of each pit's resonance, which is a little high. */
    private static AxisRange aroundResonances(Session session) {
        DoubleSummaryStatistics hertz = new Pits(session)
                .sessions().stream()
                        .mapToDouble(pit ->
                                ModeQuantity.millerNyborgOmega(pit.pocket().gasStiffness())
                                        / Math.sqrt(pit.plugMassRatio())
                                        * Drive.hertzPerOmega(pit.pocket()))
                        .summaryStatistics();
        return new AxisRange(hertz.getMin() / 2.5, 1.2 * hertz.getMax(), true);
    }
}
