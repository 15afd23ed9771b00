package gaspocket.study.result;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.UserFacingException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the charts and shapes of a request show.
 *
 * @param curves back to front: pinned, compared, chosen
 * @param modes of the chosen model; empty if it is past its limit
 * @param failureReason why there are no modes, or empty
 * @param warnings validity warnings, and compared models that had to be left out
 */
public record ModesResult(
        SolveRequest request, List<ModelCurves> curves, List<Mode> modes, String failureReason, List<String> warnings) {
    /** Solves a request. A model past its limit is reported, and the others are still solved. */
    public static ModesResult solve(SolveRequest request) {
        List<ModelCurves> curves = new ArrayList<>();
        Set<String> warnings = new LinkedHashSet<>();
        for (PinnedCurves pin : request.get(Settings.PINS)) {
            addIfSolvable(
                    request.withSession(pin.session()),
                    ModelCurves.Role.PINNED,
                    "pinned: " + pin.name(),
                    curves,
                    warnings);
        }
        FlowModel chosen = request.get(Settings.MODEL);
        for (FlowModel model : FlowModel.values()) {
            if (model != chosen && request.get(Settings.COMPARE).contains(model)) {
                SolveRequest other = request.withSession(request.session().with(Settings.MODEL, model));
                addIfSolvable(other, ModelCurves.Role.COMPARED, model.label(), curves, warnings);
            }
        }
        try {
            List<Mode> modes = request.solver().modes(request.pocket());
            curves.add(ModelCurves.solve(request, ModelCurves.Role.CHOSEN, chosen.label()));
            modes.forEach(mode -> warnings.addAll(mode.warnings()));
            return new ModesResult(request, List.copyOf(curves), modes, "", List.copyOf(warnings));
        } catch (UserFacingException refusal) {
            String failureReason = refusal.getMessage();
            return new ModesResult(request, List.copyOf(curves), List.of(), failureReason, List.of(failureReason));
        }
    }

    private static void addIfSolvable(
            SolveRequest request, ModelCurves.Role role, String name, List<ModelCurves> curves, Set<String> warnings) {
        try {
            curves.add(ModelCurves.solve(request, role, name));
        } catch (UserFacingException refusal) {
            warnings.add(refusal.getMessage());
        }
    }

    /** This result, unless the chosen model has none. */
    public ModesResult orRefuse() {
        if (!failureReason.isEmpty()) {
            throw new InvalidInputException(failureReason);
        }
        return this;
    }
}
