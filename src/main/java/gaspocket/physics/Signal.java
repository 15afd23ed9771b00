package gaspocket.physics;

import gaspocket.fitting.RecordedSignal;

/** What an instrument records of a driven pit. */
public enum Signal {
    /** |η(0)|, from a camera or an interferometer. */
    DISPLACEMENT(RecordedSignal.DISPLACEMENT),
    /** ω|η(0)|, from a vibrometer. */
    VELOCITY(RecordedSignal.VELOCITY),
    /** |H|, from diffraction by an array. */
    VOLUME(RecordedSignal.VOLUME),
    /** ω²|H|, from a hydrophone. */
    SOUND(RecordedSignal.SOUND);

    final RecordedSignal row;

    Signal(RecordedSignal row) {
        this.row = row;
    }

    /** Whether it follows the change of volume H, and not the centre's elevation η(0). */
    public boolean isOfVolume() {
        return row.isOfVolume();
    }

    /** The signal over |η(0)| or |H|, at a dimensionless ω. */
    public double factor(double omega) {
        return row.factor(omega);
    }

    /** The signal of a response, per unit p_a·a/σ and with ω dimensionless. */
    public double of(Response response) {
        Shape shape = response.shape();
        return factor(response.omega()) * (isOfVolume() ? shape.volumeChange() : shape.elevation(0)).abs();
    }
}
