package gaspocket.study.lecture;

import gaspocket.physics.Cavity;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.ApiInputs;
import gaspocket.study.session.Change;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;

/** The sessions on the way from one scene to the next. Numbers travel as their sliders would; choices change as soon as the pocket allows them. */
public record Glide(Session from, Session to) {
    /** The session at a share of the way, or empty where no such pocket exists or the view cannot show it. */
    public Optional<Session> at(double share) {
        if (share >= 1) {
            return Optional.of(to);
        }
        Optional<Session> moved =
                Answer.of(() -> withPossibleWall(numbersAt(share).checked())).value();
        // If the next scene is itself refused, perhaps on purpose, the steps toward it keep its model and view,
        // and are not dropped for being refused too.
        return to.features().isAllowed()
                ? moved.map(Change::withChoicesGivingWay)
                        .filter(session -> session.features().isAllowed())
                : moved;
    }

    /** Pins do not travel, so on the way a wall takes the pocket's liquid and pressure. A step at which its pits would touch is refused. */
    private static Session withPossibleWall(Session session) {
        if (!session.features().has(Feature.ROW)) {
            return session;
        }
        Session agreeing = new Pits(session).withPinsAgreeing();
        new Pits(agreeing).requirePossibleWall();
        return agreeing;
    }

    private Session numbersAt(double share) {
        // Between two shapes of cavity, use a cylinder: unlike a sphere, it can have any volume.
        Pocket pocket = (to.pocket().cavity() == from.pocket().cavity()
                ? to.get(Settings.POCKET)
                : to.get(Settings.POCKET).with(Cavity.CYLINDER));
        Pocket first = (from.isSealed() == to.isSealed() ? from : from.withSeal(to.isSealed())).get(Settings.POCKET);
        for (Input input : Input.stored()) {
            Parameter parameter = ApiInputs.parameter(input.independent());
            double value = between(first.get(parameter), pocket.get(parameter), share, !input.is(Input.Trait.LINEAR));
            boolean tooSmallToExist = input.is(Input.Trait.OPTIONAL)
                    && !input.is(Input.Trait.LINEAR)
                    && value < input.usualRange(to).min();
            pocket = pocket.with(parameter, tooSmallToExist ? 0 : value);
        }
        Session session = to.with(Settings.POCKET, pocket);
        for (Setting<Double> setting : List.of(Settings.DRIVE, Settings.SOUND_PRESSURE, Settings.TILT, Settings.TURN)) {
            session = session.with(
                    setting, between(from.get(setting), to.get(setting), share, !setting.equals(Settings.TURN)));
        }
        return session.with(Settings.DRIVE_FOLLOWS, to.get(Settings.DRIVE_FOLLOWS))
                .with(Input.PITCH, between(from.get(Input.PITCH), to.get(Input.PITCH), share, true));
    }

    /** An input that has no value at one end does not travel. */
    private static double between(double start, double end, double share, boolean log) {
        if (start == end || Double.isNaN(start + end)) {
            return end;
        }
        return log && start > 0 && end > 0 ? start * Math.pow(end / start, share) : start + share * (end - start);
    }
}
