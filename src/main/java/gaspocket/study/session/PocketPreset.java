package gaspocket.study.session;

import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import java.util.Arrays;
import java.util.Optional;

/** Pockets that each illustrate one effect. All are the paper's pit, with one or two inputs changed. */
public enum PocketPreset {
    PAPER("The paper's pit", Pocket.DEFAULT),
    EXTRA_NODE("Extra node", Pocket.DEFAULT.with(Parameter.P, 80)),
    PLATEAU("On the plateau", Pocket.DEFAULT.with(Parameter.P, 3000)),
    PLATEAU_LOST("Plateau lost", Pocket.DEFAULT.with(Parameter.P, 300).with(Parameter.OH, 0.3)),
    SAGGING("A sagging meniscus", Pocket.DEFAULT.with(Parameter.BULGE, -30)),
    HEMISPHERE("Hemisphere on a wall", Pocket.DEFAULT.with(Parameter.BULGE, 90).with(Parameter.LAMBDA, 1e4));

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

    /** The preset that a pocket is, if it has not been edited. */
    public static Optional<PocketPreset> of(Pocket pocket) {
        return Arrays.stream(values())
                .filter(preset -> preset.pocket.equals(pocket))
                .findFirst();
    }
}
