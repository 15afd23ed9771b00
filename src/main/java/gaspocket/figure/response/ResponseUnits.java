package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.ChartCursor;
import gaspocket.figure.paint.AxisRange;
import gaspocket.numerics.Interval;
import gaspocket.physics.Pocket;
import gaspocket.study.result.Drive;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;

/**
 * The axes of a response, in physical or dimensionless units.
 *
 * @param perOmega what an ω is multiplied by to be shown
 * @param perElevation the same for an elevation per unit p_a·a/σ
 */
public record ResponseUnits(boolean physical, double perOmega, double perElevation) {
    public static ResponseUnits of(SolveRequest request) {
        Pocket pocket = request.pocket();
        return request.get(Settings.PHYSICAL_UNITS)
                ? new ResponseUnits(
                        true,
                        Drive.hertzPerOmega(pocket),
                        request.session().elevationScale(request.get(Settings.SOUND_PRESSURE)))
                : new ResponseUnits(false, 1, 1);
    }

    /** The same units for the ω and the elevation of a pit that may be a pin. Dimensionless units are always the pocket's. */
    public static ResponseUnits of(PitResponse pit, ResponseResult among) {
        ResponseUnits own = of(among.request());
        return new ResponseUnits(
                own.physical,
                own.perOmega * pit.omegaIn(among.request().pocket()),
                own.perElevation * (pit.elevationScale() / among.own().elevationScale()));
    }

    public String driveId() {
        return physical ? "frequency_hz" : "omega";
    }

    /** The axis of the drive, over some ω. */
    public Axis drive(Interval omegas) {
        return drive(new AxisRange(perOmega * omegas.min(), perOmega * omegas.max(), true));
    }

    public Axis drive(AxisRange range) {
        return physical
                ? new Axis(driveId(), "drive frequency $f$", Axis.Kind.HERTZ, range)
                : new Axis(driveId(), "drive frequency $ω$", Axis.Kind.PLAIN, range);
    }

    public Axis amplitude(AxisRange range) {
        return physical
                ? new Axis("amplitude_m", "amplitude", Axis.Kind.NANOMETRE, range, true)
                : new Axis("amplitude", "amplitude per $p_{\\rm a} a/σ$", Axis.Kind.PLAIN, range, true);
    }

    /** The cursor at a session's drive. */
    public ChartCursor cursor(Session session, List<ChartCursor.Dot> dots) {
        double drive = perOmega * Drive.omega(session);
        return new ChartCursor(
                drive,
                physical ? Axis.reading(Axis.Kind.HERTZ, drive, 4) : "$ω$ = " + Axis.reading(Axis.Kind.PLAIN, drive, 4),
                dots);
    }
}
