package gaspocket.fitting;

import gaspocket.rules.Combination;
import gaspocket.rules.Input;
import gaspocket.sealed.Solubility;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.math3.complex.Complex;

/** A pit that needs no solver: a lone resonance with a Q of 10, at 100 kHz for a radius of 10 µm. Its frequency goes as 1/a. */
record Resonator(double radius) implements FittedPit {
    @Override
    public double get(Input input) {
        return radius;
    }

    @Override
    public Solubility solubility() {
        return Solubility.AIR;
    }

    @Override
    public boolean isSphere() {
        return false;
    }

    @Override
    public FittedPit with(Input input, double value) {
        return new Resonator(value);
    }

    @Override
    public FittedPit withTerms(int count) {
        return this;
    }

    @Override
    public Combination features() {
        return Combination.of();
    }

    @Override
    public OptionalInt arraySize() {
        return OptionalInt.empty();
    }

    @Override
    public FittedPit.Motion motionAt(double hertz) {
        double omega = hertz * radius;
        Complex swing = new Complex(1 - omega * omega, omega / 10).reciprocal();
        return new FittedPit.Motion(omega, swing, swing);
    }

    @Override
    public OptionalDouble frequencyOf(int mode) {
        return OptionalDouble.of(1 / radius);
    }

    @Override
    public OptionalInt loudestMode() {
        return OptionalInt.of(0);
    }

    @Override
    public void requireSolvable(boolean underSound) {}
}
