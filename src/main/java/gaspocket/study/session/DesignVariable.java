package gaspocket.study.session;

import java.util.Optional;

/** What a design can vary. */
public enum DesignVariable {
    RADIUS,
    DEPTH,
    PRESSURE,
    /** Of an array. */
    PITCH;

    /** The pocket's input of the same name; empty for the pitch. */
    public Optional<PocketInput> input() {
        return this == PITCH ? Optional.empty() : Optional.of(PocketInput.valueOf(name()));
    }
}
