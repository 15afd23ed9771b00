package gaspocket.physics;

import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.solver.array.Neighbours;
import gaspocket.solver.bulge.BulgedMeniscus;
import gaspocket.solver.bulge.TabulatedMeniscus;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.Geometry;
import gaspocket.solver.equation.LonePit;
import gaspocket.solver.equation.Surroundings;
import gaspocket.solver.flatwall.FlatWall;
import gaspocket.solver.neck.NeckedMeniscus;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A solver's choices, and the eigenproblem that they make of a pocket. {@link Combination} is asked before each is made. */
record ProblemBuilder(
        FlowModel model,
        Expansion expansion,
        Set<ExtraLoss> losses,
        @Nullable PitArray array) {
    /** A loss besides viscosity. */
    enum ExtraLoss {
        HEAT,
        RADIATION
    }

    ProblemBuilder withExpansion(Expansion other) {
        ProblemBuilder changed = new ProblemBuilder(model, other, losses, array);
        changed.features().require();
        return changed;
    }

    ProblemBuilder withLoss(ExtraLoss loss, boolean on) {
        if (has(loss) == on) {
            return this;
        }
        Set<ExtraLoss> changed = EnumSet.of(loss);
        changed.addAll(losses);
        if (!on) {
            changed.remove(loss);
        }
        return new ProblemBuilder(model, expansion, changed, array);
    }

    ProblemBuilder withArray(@Nullable PitArray other) {
        return new ProblemBuilder(model, expansion, losses, other);
    }

    boolean has(ExtraLoss loss) {
        return losses.contains(loss);
    }

    Combination features() {
        return Combination.of(Feature.ofModel(model))
                .with(Feature.BESSEL, expansion.method() == Method.BESSEL)
                .with(Feature.AZIMUTHAL, expansion.azimuthal() > 0)
                .with(Feature.HEAT, has(ExtraLoss.HEAT))
                .with(Feature.ARRAY, array != null);
    }

    /** The pocket as it is solved. */
    Pocket effective(Pocket pocket) {
        return has(ExtraLoss.HEAT) ? pocket.with(Parameter.KAPPA, 1) : pocket;
    }

    /** For the free modes of an effective pocket. */
    Eigenproblem freeProblem(Pocket pocket) {
        return problem(pocket, features());
    }

    /** For the response, the pluck or the streaming of an effective pocket. */
    Eigenproblem drivenProblem(Pocket pocket, Feature drive) {
        return problem(pocket, features().with(drive));
    }

    /** Refuses an effective pocket for which there is no such problem. */
    void requireDrivable(Pocket pocket, Feature drive) {
        drivenProblem(pocket, drive);
    }

    private Eigenproblem problem(Pocket pocket, Combination asked) {
        asked.in(pocket.values()).require();
        Geometry wall = geometry(pocket);
        return new Eigenproblem(
                expansion.terms() == Expansion.AUTOMATIC ? wall : wall.withTerms(expansion.terms()),
                model.viscosity,
                pocket.get(Parameter.OH),
                surroundings(pocket),
                has(ExtraLoss.HEAT) ? pocket.heatConduction() : null);
    }

    private Geometry geometry(Pocket pocket) {
        pocket.requirePossibleShape();
        double bulge = pocket.get(Parameter.BULGE);
        double neck = pocket.get(Parameter.NECK_RATIO);
        if (neck != 0) {
            return new NeckedMeniscus(bulge, neck, TabulatedMeniscus.termsFor(expansion.modes()));
        }
        return bulge != 0
                ? BulgedMeniscus.forModes(bulge, expansion.modes())
                : FlatWall.forModes(expansion.method() == Method.BESSEL, expansion.azimuthal(), expansion.modes());
    }

    private Surroundings surroundings(Pocket pocket) {
        double mach = has(ExtraLoss.RADIATION) ? pocket.mach() : 0;
        return array == null || array.lattice.count() == 1
                ? new LonePit(mach)
                : new Neighbours(array.lattice, array.pattern(), array.pitchOverRadius(pocket), mach);
    }
}
