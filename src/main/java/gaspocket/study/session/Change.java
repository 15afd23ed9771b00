package gaspocket.study.session;

import gaspocket.physics.FlowModel;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import java.util.Optional;

/**
 * One change to a request. It is data, so that the window can name it by a button and the command line by a flag.
 *
 * @param input the one that {@link Action#SET_INPUT} sets
 * @param value in SI, for an action that takes one
 */
public record Change(Action action, Optional<Input> input, double value) {
    /** What is changed. */
    public enum Action {
        SET_INPUT,
        SET_DRIVE,
        SET_SOUND_PRESSURE,
        FOLLOW_LOUDEST_MODE,
        /** The value is the number of the mode. */
        FOLLOW_MODE,
        USE_STOKES,
        USE_POTENTIAL,
        MAKE_AXISYMMETRIC,
        INCLUDE_HEAT,
        INCLUDE_RADIATION,
        SHOW_VORTICITY,
        SHOW_RESPONSE,
        SHOW_DRIVEN_ARRAY,
        CHART_AGAINST_P,
        MAKE_PINS_AGREE,
        SET_WALL_PITCH,
        // The last three change options of the command line, and leave the session as it is.
        USE_JACOBI,
        CHOOSE_TERMS,
        /** The value is a dimensionless time. */
        END_PLUCK;

        public Change change() {
            return to(0);
        }

        public Change to(double value) {
            return new Change(this, Optional.empty(), value);
        }
    }

    public static Change setting(Input input, double value) {
        return new Change(Action.SET_INPUT, Optional.of(input), value);
    }

    /** The change that gives up a feature, if that is a choice of model, method or view. */
    public static Optional<Change> givingUp(Feature feature) {
        return switch (feature) {
            case POTENTIAL, MODIFIED, CLEAN -> Optional.of(Action.USE_STOKES.change());
            case BESSEL -> Optional.of(Action.USE_JACOBI.change());
            case AZIMUTHAL -> Optional.of(Action.MAKE_AXISYMMETRIC.change());
            case PRESSURE_MAP -> Optional.of(Action.SHOW_VORTICITY.change());
            case CHOSEN_KAPPA -> Optional.of(Action.CHART_AGAINST_P.change());
            default -> Optional.empty();
        };
    }

    /**
     * Changes a session's choices of model and view, one at a time, until they combine with its pocket or no further
     * change applies.
     */
    public static Session withChoicesGivingWay(Session session) {
        Combination asked = session.features();
        Optional<Change> step = asked.isAllowed()
                ? Optional.empty()
                : asked.brokenRule()
                        .map(rule -> givingUp(rule.one()).or(() -> givingUp(rule.other())))
                        .orElse(Optional.of(Action.USE_STOKES.change()));
        return step.map(change -> change.applyTo(session))
                .filter(changed -> !changed.equals(session))
                .map(Change::withChoicesGivingWay)
                .orElse(session);
    }

    public Session applyTo(Session session) {
        return switch (action) {
            case SET_INPUT -> session.with(input.orElseThrow(), value);
            case SET_DRIVE -> session.withChecked(Settings.DRIVE, "The drive in Hz", value);
            case SET_SOUND_PRESSURE -> session.withChecked(Settings.SOUND_PRESSURE, "The sound pressure in Pa", value);
            case FOLLOW_LOUDEST_MODE -> session.with(Settings.DRIVE_FOLLOWS, FollowedMode.LOUDEST);
            case FOLLOW_MODE -> session.with(Settings.DRIVE_FOLLOWS, FollowedMode.numbered((int) value));
            case USE_STOKES -> session.with(Settings.MODEL, FlowModel.STOKES);
            case USE_POTENTIAL -> session.with(Settings.MODEL, FlowModel.POTENTIAL);
            case MAKE_AXISYMMETRIC -> session.with(Settings.AZIMUTHAL, 0);
            case INCLUDE_HEAT -> session.with(Settings.THERMAL, true);
            case INCLUDE_RADIATION -> session.with(Settings.RADIATION, true);
            case SHOW_VORTICITY -> session.with(Settings.PIT_VIEW, Settings.PitView.VORTICITY);
            case SHOW_RESPONSE ->
                session.with(Settings.TAB, Settings.Tab.RESPONSE)
                        .with(Settings.RESPONSE_VIEW, Settings.ResponseView.MOTION);
            case SHOW_DRIVEN_ARRAY -> session.with(Settings.ARRAY_DRIVEN, true);
            case CHART_AGAINST_P -> session.againstOnly(Input.P);
            case MAKE_PINS_AGREE -> new Pits(session).withPinsAgreeing();
            case SET_WALL_PITCH -> new Pits(session).withPitch(value);
            case USE_JACOBI, CHOOSE_TERMS, END_PLUCK -> session;
        };
    }
}
