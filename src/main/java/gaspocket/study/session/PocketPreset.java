package gaspocket.study.session;

import gaspocket.physics.Cavity;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import java.util.Arrays;
import java.util.Optional;

/** Pockets that each illustrate one effect. All but the last are the paper's pit, with a few inputs changed. */
public enum PocketPreset {
    PAPER("The paper's pit", Pocket.DEFAULT),
    EXTRA_NODE("Extra node", Pocket.DEFAULT.with(Parameter.P, 80)),
    PLATEAU("On the plateau", Pocket.DEFAULT.with(Parameter.P, 3000)),
    PLATEAU_LOST("Plateau lost", Pocket.DEFAULT.with(Parameter.P, 300).with(Parameter.OH, 0.3)),
    SAGGING("A sagging meniscus", Pocket.DEFAULT.with(Parameter.BULGE, -30)),
    SEALED(
            "A sealed pit",
            Pocket.DEFAULT
                    .with(Parameter.SEALED_AT, 100e3)
                    .with(Parameter.PRESSURE, 110e3)
                    .with(Parameter.ADVANCING, 130)
                    .with(Parameter.RECEDING, 115)
                    .with(Parameter.SATURATION, 0.8)),
    HEMISPHERE("Hemisphere on a wall", Pocket.DEFAULT.with(Parameter.BULGE, 90).with(Parameter.LAMBDA, 1e4)),
    /** Aghakhani et al., Sci. Adv. 8, eabm5126 (2022), in saline. The neck and the volume are read from their figure 1B. */
    MICROROBOT(
            "A microrobot",
            Pocket.DEFAULT
                    .with(Parameter.RADIUS, 3e-6)
                    .with(Parameter.NECK_RATIO, 2.8)
                    .with(Parameter.VOLUME, 2700e-18)
                    .with(Cavity.SPHERE)
                    .with(Parameter.DENSITY, 1005)
                    .with(Parameter.VISCOSITY, 0.89e-3)
                    .with(Parameter.SURFACE_TENSION, 0.072));

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Pocket is immutable
    private final Pocket pocket;

    PocketPreset(String label, Pocket pocket) {
        this.label = label;
        this.pocket = pocket;
    }

    public String label() {
        return label;
    }

    public Pocket pocket() {
        return pocket;
    }

    /** A session with this pocket. A model or a view that could not show it gives way. */
    public Session appliedTo(Session session) {
        boolean needsViscosity = this == PLATEAU_LOST && session.get(Settings.MODEL) == FlowModel.POTENTIAL;
        Session withPocket = session.with(Settings.POCKET, pocket);
        Session loaded = withPocket
                .with(
                        Settings.AGAINST,
                        withPocket.isMap()
                                ? withPocket.get(Settings.AGAINST)
                                : chartedInput(withPocket.get(Settings.AGAINST)))
                .withCavitiesApart()
                .withTraceRestarted();
        return Change.withChoicesGivingWay(needsViscosity ? loaded.with(Settings.MODEL, FlowModel.STOKES) : loaded);
    }

    /**
     * The input that the Modes charts go against once this preset is loaded, unless they are a map. A pocket with a neck gets the neck, since
     * against P it would lie in a corner of the chart. A sealed one gets the pressure. Any other has no place on
     * the axis of the neck or of time, so there it gets P.
     */
    private Input chartedInput(Input chosen) {
        if (pocket.get(Parameter.NECK_RATIO) > 0) {
            return Input.NECK;
        } else if (Session.of(pocket).isSealed()) {
            return Input.PRESSURE;
        }
        return chosen == Input.NECK || chosen == Input.TIME ? Input.P : chosen;
    }

    /** The preset that a pocket is, if it has not been edited. */
    public static Optional<PocketPreset> of(Pocket pocket) {
        return Arrays.stream(values())
                .filter(preset -> preset.pocket.equals(pocket))
                .findFirst();
    }
}
