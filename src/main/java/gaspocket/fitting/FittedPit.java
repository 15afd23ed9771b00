package gaspocket.fitting;

import gaspocket.rules.AdjustableInputs;
import gaspocket.rules.Combination;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;

/** A pit and the model that solves it, as a fit sees them. It is a value, so equal pits share what has been solved. */
public interface FittedPit extends AdjustableInputs<FittedPit> {
    /** η(0) and H under sound at a dimensionless ω. */
    record Motion(double omega, Complex centre, Complex volume) {}

    /** With a series of a fixed length, which is quicker and less accurate. */
    FittedPit withTerms(int count);

    /** The features of its model, without those of its shape. */
    Combination features();

    /** How many pits its array has; empty if it is in none. */
    OptionalInt arraySize();

    Motion motionAt(double hertz);

    /** In Hz; empty if the mode is overdamped. */
    OptionalDouble frequencyOf(int mode);

    /** The number of the mode that sound drives most; empty if none rings. */
    OptionalInt loudestMode();

    /** Refuses a pit that its model cannot solve at any frequency: under sound, or else for its free modes. */
    void requireSolvable(boolean underSound);
}
