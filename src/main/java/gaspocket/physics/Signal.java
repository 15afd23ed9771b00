package gaspocket.physics;

import org.apache.commons.math3.complex.Complex;

/** What an instrument records of a driven pit. */
public enum Signal {
    /** |η(0)|, from a camera or an interferometer. */
    DISPLACEMENT(0, false),
    /** ω|η(0)|, from a vibrometer. */
    VELOCITY(1, false),
    /** |H|, from diffraction by an array. */
    VOLUME(0, true),
    /** ω²|H|, from a hydrophone. */
    SOUND(2, true);

    private final int power;
    private final boolean ofVolume;

    Signal(int power, boolean ofVolume) {
        this.power = power;
        this.ofVolume = ofVolume;
    }

    /** Whether it follows the change of volume H, and not the centre's elevation η(0). */
    public boolean isOfVolume() {
        return ofVolume;
    }

    /** The signal over |η(0)| or |H|, at a dimensionless ω. */
    public double factor(double omega) {
        return Math.pow(omega, power);
    }

    /** The signal of a response, per unit p_a·a/σ and with ω dimensionless. */
    public double of(Response response) {
        Shape shape = response.shape();
        return factor(response.omega()) * (ofVolume ? shape.volumeChange() : shape.elevation(0)).abs();
    }

    /** The same, with its phase. Each power of ω is a derivative in time, and so a quarter turn. */
    Complex of(PitMotions.Motion motion) {
        Complex value = (ofVolume ? motion.volume() : motion.centre()).multiply(factor(motion.omega()));
        for (int i = 0; i < power; i++) {
            value = value.multiply(Complex.I);
        }
        return value;
    }
}
