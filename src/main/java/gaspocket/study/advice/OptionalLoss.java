package gaspocket.study.advice;

import gaspocket.errors.Note;
import gaspocket.physics.Solver;
import gaspocket.study.session.Change;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;

/** A loss that the paper leaves out, and that a session can switch on. */
public enum OptionalLoss {
    HEAT("heat", Note.HEAT),
    RADIATION("sound", Note.RADIATION);

    private final String word;
    private final Note label;

    OptionalLoss(String word, Note label) {
        this.word = word;
        this.label = label;
    }

    /** Its name where there is little room. */
    public String word() {
        return word;
    }

    /** Its name in a sentence. */
    Note label() {
        return label;
    }

    public Setting<Boolean> setting() {
        return switch (this) {
            case HEAT -> Settings.THERMAL;
            case RADIATION -> Settings.RADIATION;
        };
    }

    Change inclusion() {
        return switch (this) {
            case HEAT -> Change.Action.INCLUDE_HEAT.change();
            case RADIATION -> Change.Action.INCLUDE_RADIATION.change();
        };
    }

    Solver addedTo(Solver solver) {
        return switch (this) {
            case HEAT -> solver.withThermal(true);
            case RADIATION -> solver.withRadiation(true);
        };
    }
}
