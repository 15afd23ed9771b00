package gaspocket.study.advice;

import gaspocket.physics.Solver;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;

/** A loss that the paper leaves out, and that a session can switch on. */
public enum OptionalLoss {
    HEAT("heat", "heat conduction"),
    RADIATION("sound", "radiated sound");

    private final String word;
    private final String label;

    OptionalLoss(String word, String label) {
        this.word = word;
        this.label = label;
    }

    /** Its name where there is little room. */
    public String word() {
        return word;
    }

    /** Its name inside a sentence. */
    public String label() {
        return label;
    }

    public Setting<Boolean> setting() {
        return switch (this) {
            case HEAT -> Settings.THERMAL;
            case RADIATION -> Settings.RADIATION;
        };
    }

    Solver addedTo(Solver solver) {
        return switch (this) {
            case HEAT -> solver.withThermal(true);
            case RADIATION -> solver.withRadiation(true);
        };
    }
}
