package gaspocket.rules;

import gaspocket.sealed.SealedGas;
import gaspocket.sealed.Solubility;
import gaspocket.solver.streaming.StreamingPattern;

/** A value for each input, and the sizes that follow from them and on which a range can depend. */
public interface InputValues {
    /** In SI. */
    double get(Input input);

    /** Whether the cavity is a sphere. */
    boolean isSphere();

    /** How its gas dissolves in its liquid. A pair for which the model has no values is refused. */
    Solubility solubility();

    /** Refuses a gas and a liquid that have no {@link #solubility}. */
    default void requireSoluble() {
        solubility();
    }

    /** Whether an input has the same value in another pit, but for rounding. */
    default boolean agreesWith(InputValues other, Input input) {
        return Math.abs(get(input) - other.get(input)) <= Input.ROUNDING * Math.abs(get(input));
    }

    /** Whether it keeps its gas, so that its bulge follows from its other inputs. */
    default boolean isSealed() {
        return !Input.SEALED_AT.isAbsentFrom(this);
    }

    /** Whether a contact angle is given, so that the meniscus can come off its rim. */
    default boolean hasContactAngle() {
        return !Input.ADVANCING.isAbsentFrom(this) || !Input.RECEDING.isAbsentFrom(this);
    }

    /** The height of the apex above the rim at rest, in mouth radii: tan(θ/2). */
    default double capHeight() {
        return Math.tan(Math.toRadians(get(Input.BULGE)) / 2);
    }

    /** πa³. */
    default double volumeTimesLambda() {
        return Math.PI * Math.pow(get(Input.RADIUS), 3);
    }

    /** The cavity's diameter, in m. */
    default double cavityWidth() {
        return 2 * get(Input.RADIUS) * (isSphere() ? Math.max(1, Math.cbrt(0.75 / get(Input.LAMBDA))) : 1);
    }

    /** The gas's volume over the pit's: 1 + λv, where πv is the cap's. */
    default double volumeRatio() {
        return SealedGas.volumeRatio(get(Input.LAMBDA), get(Input.BULGE));
    }

    /** σ/aκλ, in Pa. */
    default double pressurePerP() {
        return get(Input.SURFACE_TENSION) / (get(Input.RADIUS) * get(Input.KAPPA) * get(Input.LAMBDA));
    }

    /** √(ρσa), in Pa·s. */
    default double viscosityPerOh() {
        return Math.sqrt(get(Input.DENSITY) * get(Input.SURFACE_TENSION) * get(Input.RADIUS));
    }

    /** √(σ/ρa³), in 1/s. */
    default double rate() {
        double a = get(Input.RADIUS);
        return Math.sqrt(get(Input.SURFACE_TENSION) / (get(Input.DENSITY) * a * a * a));
    }

    /** The m for a unit of driven elevation, under a sound pressure in Pa. */
    default double elevationScale(double soundPressure) {
        double a = get(Input.RADIUS);
        return soundPressure * a * a / get(Input.SURFACE_TENSION);
    }

    /** The m/s for a unit of streaming speed, under a sound pressure in Pa. */
    default double speedScale(double soundPressure) {
        double a = get(Input.RADIUS);
        return Math.pow(elevationScale(soundPressure) / a, 2) * a * rate();
    }

    /** Roughly how many times the plug of liquid in a neck multiplies the mass that the gas moves. */
    default double plugMassRatio() {
        return 1 + 1.2 * get(Input.NECK_RATIO);
    }

    /** All that decides the pattern of its streaming under a model, at a dimensionless ω. */
    default StreamingPattern.Key streamingKey(Feature model, double omega) {
        return new StreamingPattern.Key(
                new StreamingPattern.Pit(get(Input.BULGE), get(Input.NECK_RATIO)),
                model == Feature.CLEAN,
                get(Input.OH),
                omega);
    }
}
