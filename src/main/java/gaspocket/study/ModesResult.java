package gaspocket.study;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.UserFacingException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the charts and shapes of a study show.
 *
 * @param curves back to front: pinned, compared, chosen
 * @param modes of the chosen model; empty if it is past its limit
 * @param obstacle why there are no modes, or empty
 * @param warnings stretched physics, and compared models that had to be left out
 */
public record ModesResult(
        Study study, List<CurveSet> curves, List<Mode> modes, String obstacle, List<String> warnings) {
    /** Solves a study. A model past its limit is reported, and the others are still solved. */
    public static ModesResult solve(Study study) {
        List<CurveSet> curves = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (Pin pin : study.get(Settings.PINS)) {
            addIfSolvable(study.of(pin.session()), CurveSet.Role.PINNED, "pinned: " + pin.name(), curves, warnings);
        }
        FlowModel chosen = study.get(Settings.MODEL);
        for (FlowModel model : FlowModel.values()) {
            if (model != chosen && study.get(Settings.COMPARE).contains(model)) {
                Study other = study.of(study.session().with(Settings.MODEL, model));
                addIfSolvable(other, CurveSet.Role.COMPARED, model.label(), curves, warnings);
            }
        }
        try {
            List<Mode> modes = study.solver().modes(study.pocket());
            curves.add(CurveSet.solve(study, CurveSet.Role.CHOSEN, chosen.label()));
            modes.forEach(mode -> warnings.addAll(mode.warnings()));
            return new ModesResult(study, List.copyOf(curves), modes, "", List.copyOf(warnings));
        } catch (UserFacingException refusal) {
            String obstacle = refusal.getMessage();
            return new ModesResult(study, List.copyOf(curves), List.of(), obstacle, List.of(obstacle));
        }
    }

    private static void addIfSolvable(
            Study study, CurveSet.Role role, String name, List<CurveSet> curves, Set<String> warnings) {
        try {
            curves.add(CurveSet.solve(study, role, name));
        } catch (UserFacingException refusal) {
            warnings.add(refusal.getMessage());
        }
    }

    /** This result, unless the chosen model has none. */
    public ModesResult orRefuse() {
        if (!obstacle.isEmpty()) {
            throw new InvalidInputException(obstacle);
        }
        return this;
    }
}
