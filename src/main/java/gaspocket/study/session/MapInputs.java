package gaspocket.study.session;

import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Map;

/**
 * The two inputs of a map. Each point of it is the pocket with both set together. A time needs a sealed pit, and in one the bulge
 * follows from the other inputs, so there the map goes against the bulge with which it was sealed.
 */
public record MapInputs(Input across, Input up) {
    /** Those of a session that shows a map. Two that set the same thing are refused. */
    public static MapInputs of(Session session) {
        Input across = session.get(Settings.AGAINST);
        Input up = session.get(Settings.AND_AGAINST).orElseThrow();
        Input.requireIndependent(List.of(across, up));
        MapInputs chosen = new MapInputs(across, up);
        return session.isSealed() || chosen.hasTime() ? new MapInputs(across.independent(), up.independent()) : chosen;
    }

    public List<Input> both() {
        return List.of(across, up);
    }

    public boolean hasTime() {
        return both().contains(Input.TIME);
    }

    /** The session from which every point is reached: this one, sealed at its pressure if the map needs that. */
    public Session startOf(Session session) {
        return hasTime() && !session.isSealed() ? session.withSeal(true) : session;
    }

    public Map<Input, Double> point(double x, double y) {
        return Map.of(across, x, up, y);
    }

    /** A session with its cursor at a point. */
    public Session moved(Session session, double x, double y) {
        return startOf(session).withInputs(point(x, y));
    }

    Session movedAcross(Session session, double x) {
        return moved(session, x, Numbers.round(session.get(up), 12));
    }
}
