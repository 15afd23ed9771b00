package gaspocket.study.lecture;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Cavity;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.solver.Limits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;

/** The sessions on the way from one scene to the next. Numbers travel as their sliders would; choices change at the start. */
public record Glide(Session from, Session to) {
    /** The session at a share of the way, or empty where no such pocket exists. */
    public Optional<Session> at(double share) {
        if (share >= 1) {
            return Optional.of(to);
        }
        try {
            return Optional.of(withSafeChoices(numbersAt(share)).checked());
        } catch (InvalidInputException impossible) {
            return Optional.empty();
        }
    }

    private Session numbersAt(double share) {
        // A cylinder can have any volume on the way.
        Pocket pocket = (to.pocket().cavity() == from.pocket().cavity()
                ? to.get(Settings.POCKET)
                : to.get(Settings.POCKET).with(Cavity.CYLINDER));
        for (Parameter parameter : Parameter.values()) {
            if (parameter.input() == parameter) {
                double start = from.get(Settings.POCKET).get(parameter);
                double value = between(start, pocket.get(parameter), share, parameter != Parameter.BULGE);
                pocket = pocket.with(
                        parameter, parameter == Parameter.NECK_RATIO && value < Limits.MIN_NECK ? 0 : value);
            }
        }
        Session session = to.with(Settings.POCKET, pocket);
        for (Setting<Double> setting : List.of(Settings.DRIVE, Settings.SOUND_PRESSURE, Settings.TILT, Settings.TURN)) {
            session = session.with(
                    setting, between(from.get(setting), to.get(setting), share, !setting.equals(Settings.TURN)));
        }
        double pitch =
                between(from.get(Settings.ARRAY).pitch(), to.get(Settings.ARRAY).pitch(), share, true);
        return session.with(Settings.ARRAY, to.get(Settings.ARRAY).withPitch(pitch));
    }

    /** The Modified model and m &gt; 0 hold for fewer pockets, so they wait for the end. */
    private Session withSafeChoices(Session session) {
        return session.with(
                        Settings.MODEL, (to.get(Settings.MODEL) == FlowModel.MODIFIED ? from : to).get(Settings.MODEL))
                .with(Settings.AZIMUTHAL, (from.get(Settings.AZIMUTHAL) == 0 ? from : to).get(Settings.AZIMUTHAL));
    }

    private static double between(double start, double end, double share, boolean log) {
        if (start == end) {
            return end;
        }
        return log && start > 0 && end > 0 ? start * Math.pow(end / start, share) : start + share * (end - start);
    }
}
