package gaspocket.rules;

/** Inputs of which one can be set, giving a changed copy. */
public interface AdjustableInputs<T extends AdjustableInputs<T>> extends InputValues {
    /** With one input set to an SI value. A derived input changes the one that it is stored as. */
    T with(Input input, double value);
}
