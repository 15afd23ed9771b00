package gaspocket.fitting;

import org.apache.commons.math3.complex.Complex;

/** What an instrument records: the centre's elevation or the change of volume, times a power of ω. The API names these as Signal. */
public enum RecordedSignal {
    DISPLACEMENT(0, false),
    VELOCITY(1, false),
    VOLUME(0, true),
    SOUND(2, true);

    private final int power;
    private final boolean ofVolume;

    RecordedSignal(int power, boolean ofVolume) {
        this.power = power;
        this.ofVolume = ofVolume;
    }

    public boolean isOfVolume() {
        return ofVolume;
    }

    public double factor(double omega) {
        return Math.pow(omega, power);
    }

    /** With its phase. Each power of ω is a derivative in time, and so a quarter turn. */
    Complex of(FittedPit.Motion motion) {
        Complex value = (ofVolume ? motion.volume() : motion.centre()).multiply(factor(motion.omega()));
        for (int i = 0; i < power; i++) {
            value = value.multiply(Complex.I);
        }
        return value;
    }
}
