package gaspocket.study.advice;

import gaspocket.errors.Caution;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Combination;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.result.Drive;
import gaspocket.study.result.JetCurve;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Change;
import gaspocket.study.session.Change.Action;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.units.Numbers;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The changes that may take a reason away. Any of them may fail to, since {@link Remedies} tries each before it is offered. */
final class LikelyChanges {
    /** A bulge or a neck is resolved at this ω, whatever its shape. */
    private static final double RESOLVED_OMEGA = 40;

    /** The saturation that is offered to start from: low enough for a pocket to dissolve within seconds. */
    private static final double DEGASSED = 0.8;

    private LikelyChanges() {}

    /** Whether the changes against a reason are one remedy in order of preference, so that the first which works is enough. */
    static boolean areRanked(Reason reason) {
        return reason.is(Note.DRIVE_OFF_CHART)
                || reason.is(Refusal.PLUCK_TOO_LONG)
                || reason.is(Refusal.PLUCK_NOT_CONVERGED);
    }

    static Stream<Change> against(Reason reason, SolveRequest request) {
        if (reason.kind() instanceof Combination.Rule rule) {
            return Stream.concat(
                    Stream.of(rule.one(), rule.other()).flatMap(feature -> Change.givingUp(feature).stream()),
                    plainerPit(request));
        } else if (reason.kind() instanceof Refusal refusal) {
            return againstRefusal(refusal, reason, request);
        } else if (reason.kind() instanceof Caution caution) {
            return againstCaution(caution, reason, request);
        }
        return reason.is(Note.DRIVE_OFF_CHART)
                ? backOnChart(new Interval(reason.number(2), reason.number(3)), request)
                : Stream.empty();
    }

    private static Stream<Change> againstRefusal(Refusal kind, Reason reason, SolveRequest request) {
        Session session = request.session();
        return switch (kind) {
            case OH_TOO_HIGH -> Stream.of(Action.USE_STOKES.change(), Action.SHOW_RESPONSE.change());
            case GAS_PRESSURE_NOT_ABOVE_ZERO, CAP_REACHES_BOTTOM, BULGE_TOO_LARGE_FOR_NECK -> plainerPit(request);
            case PITCH_TOO_SMALL -> Stream.of(Change.setting(Input.PITCH, Numbers.round(1.05 * reason.number(0), 2)));
            case ROW_MOUTHS_TOUCH, ROW_CAVITIES_TOUCH -> Stream.of(roomyWall(session));
            case PINS_CANNOT_SHARE_WALL -> Stream.of(Action.MAKE_PINS_AGREE.change());
            case TIME_NEEDS_SATURATION -> Stream.of(Change.setting(Input.SATURATION, DEGASSED));
            case TOO_FEW_TERMS, TOO_MANY_TERMS -> Stream.of(Action.CHOOSE_TERMS.change());
            case ITERATION_NOT_CONVERGED -> Stream.of(Action.USE_JACOBI.change());
            case MODES_COINCIDE ->
                Stream.of(Change.setting(Input.OH, Numbers.round(1.00001 * session.get(Input.OH), 6)));
            case PATTERN_OVERDAMPED, ARRAY_TOO_WIDE_TO_RADIATE -> Stream.of(Action.SHOW_DRIVEN_ARRAY.change());
            case RIPPLES_TOO_FINE -> Stream.concat(Stream.of(driveAt(RESOLVED_OMEGA, session)), plainerPit(request));
            case BOUNDARY_LAYER_TOO_THIN ->
                Stream.concat(Stream.of(Action.USE_POTENTIAL.change()), plainerPit(request));
            case DRIVE_AT_UNDAMPED_RESONANCE ->
                Stream.of(driveAt(1.02 * Drive.omega(session), session), Action.USE_STOKES.change());
            case STREAMING_DRIVE_TOO_FAST, STREAMING_LAYER_TOO_THIN, STREAMING_LAYER_TOO_THICK ->
                resolvedStreaming(session);
            case PLUCK_TOO_LONG -> shorterPlucks(reason.number(0));
            case PLUCK_NOT_CONVERGED ->
                shorterPlucks(request.overrides().until().orElse(0) / 4);
            default -> Stream.empty();
        };
    }

    private static Stream<Change> againstCaution(Caution kind, Reason reason, SolveRequest request) {
        if (kind.namesSoundPressure()) {
            return Stream.of(Action.SET_SOUND_PRESSURE.to(reason.number(0)));
        }
        return switch (kind) {
            case CAVITIES_OVERLAP ->
                Stream.of(Change.setting(Input.PITCH, CavityOverlap.clearPitch(request.session())));
            case ROW_LONG -> Stream.of(Action.INCLUDE_RADIATION.change());
            default -> Stream.empty();
        };
    }

    private static Change roomyWall(Session session) {
        return Action.SET_WALL_PITCH.to(PitRow.roomyPitch(new Pits(session).sessions()));
    }

    /** Each thing that the pit has, and could do without. A sealed pocket loses the bulge that its pressure gave it by going back. */
    private static Stream<Change> plainerPit(SolveRequest request) {
        return Input.optional().stream()
                .filter(input -> !input.isAbsentFrom(request.session()))
                .map(input -> input == Input.BULGE && request.session().isSealed()
                        ? Change.setting(Input.PRESSURE, request.get(Input.SEALED_AT))
                        : Change.setting(input, 0));
    }

    /** The nearest drive on the chart of the jet, and the least viscosity at which the present drive is resolved. */
    private static Stream<Change> resolvedStreaming(Session session) {
        Interval chart = JetCurve.rangeOf(session);
        double omega = Drive.omega(session);
        double leastOh =
                Math.max(StreamingPattern.MIN_OH, Numbers.round(1.05 * omega / StreamingPattern.MAX_OMEGA_PER_OH, 2));
        return Stream.concat(
                Stream.of(driveAt(Numbers.clamp(omega, 1.01 * chart.min(), 0.99 * chart.max()), session)),
                leastOh > session.get(Input.OH) ? Stream.of(Change.setting(Input.OH, leastOh)) : Stream.empty());
    }

    /** In order of preference: the loudest mode, the highest mode on a chart of these ω, and the middle of that chart. */
    private static Stream<Change> backOnChart(Interval chart, SolveRequest request) {
        Stream<Change> highest = Resonances.of(request).ringing().stream()
                .filter(mode -> chart.holds(mode.omega()))
                .reduce((lower, higher) -> higher)
                .map(mode -> Action.FOLLOW_MODE.to(mode.number()))
                .stream();
        return Stream.of(
                        Stream.of(Action.FOLLOW_LOUDEST_MODE.change()),
                        highest,
                        Stream.of(driveAt(Math.sqrt(chart.min() * chart.max()), request.session())))
                .flatMap(Function.identity());
    }

    /** A dimensionless time and some shorter ones, the longest first. */
    private static Stream<Change> shorterPlucks(double longest) {
        return DoubleStream.of(1, 0.1, 0.01)
                .filter(share -> longest > 0)
                .mapToObj(share -> Action.END_PLUCK.to(Numbers.round(share * longest, 1)));
    }

    private static Change driveAt(double omega, Session session) {
        return Action.SET_DRIVE.to(Drive.place(omega, session.pocket()).value());
    }
}
