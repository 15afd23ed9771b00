package gaspocket.errors;

/** Every way in which an answer can lie outside the assumptions of its model. */
public enum Caution implements ReasonKind {
    GRAVITY_MATTERS("The Bond number is above 0.1, so gravity, which the model leaves out, matters"),
    NEAR_VAPOUR_PRESSURE("The pressure is near or below the vapour pressure, and the model leaves out vapour"),
    LIQUID_COMPRESSIBLE("ωa/c is above 0.3, so the liquid is not quite incompressible, as the model takes it"),
    NECK_NOT_RIGID(
            "The neck is over a twentieth of a wavelength of sound, so its liquid is not the rigid plug that the model takes"),

    AMPLITUDE_LARGE("The amplitude is above a tenth of the radius; linear theory holds up to a sound pressure of {0}"),
    AMPLITUDE_BEYOND_RADIUS(
            "This motion cannot happen: the meniscus would swing by {1}, over a mouth whose radius is {2}; the theory holds up to a sound pressure of {0}"),
    AMPLITUDE_BEYOND_DEPTH(
            "This motion cannot happen: the meniscus would swing by {1}, and the bottom of the pit is {2} below it; the theory holds up to a sound pressure of {0}"),
    STREAMING_AMPLITUDE_LARGE(
            "The amplitude is above a tenth of the radius, so the streaming is only a guide; the theory holds up to a sound pressure of {0}"),
    JET_TOO_FAST(
            "The jet's Reynolds number is above 1, so the streaming is only a guide; the theory holds up to a sound pressure of {0}"),

    SHAKEN_LOOSE("This sound shakes the meniscus off its rim, which holds up to a sound pressure of {0}"),
    RIM_HAS_NO_MARGIN("The meniscus is at the end of what its rim holds, so any sound shakes it loose"),
    DEPINNING_PAST_LINEAR_THEORY(
            "The depinning pressure is only a guide, since the meniscus would by then swing by over a tenth of the radius"),
    CAVITIES_OVERLAP("The cavities overlap: they are {0} across, at a pitch of {1}"),
    PITCH_CLOSE(
            "The pitch is under 3 radii, where the coupling of neighbours is good to only 1 % in frequency and 5 % in damping"),
    ARRAY_WIDE(
            "The array's diagonal is over a quarter of a wavelength of sound, so only the driven response with radiated sound is accurate"),
    ROW_CLOSE(
            "The pitch is under 1.5 times the sum of two neighbours' radii, where an amplitude can be off by 5 to 18 % of its peak"),
    ROW_LONG("The row is over a quarter of a wavelength of sound long, so it is accurate only with radiated sound"),
    COUPLING_ERROR_NOT_MEASURED(
            "The coupling's errors were measured for flat menisci, and may be larger with a bulge or a neck"),
    RIPPLES_DRAWN_ROUGHLY("The finest ripples of this step are drawn only roughly"),
    ANOTHER_MODE_IS_LOUDER("{0} is not the loudest: sound drives this pocket most strongly in mode {1}, at {2}");

    private final String statement;

    Caution(String statement) {
        this.statement = statement;
    }

    @Override
    public String statement() {
        return statement;
    }

    /** Whether its first value is the sound pressure up to which the theory holds. */
    public boolean namesSoundPressure() {
        return switch (this) {
            case AMPLITUDE_LARGE,
                    AMPLITUDE_BEYOND_RADIUS,
                    AMPLITUDE_BEYOND_DEPTH,
                    STREAMING_AMPLITUDE_LARGE,
                    JET_TOO_FAST,
                    SHAKEN_LOOSE -> true;
            default -> false;
        };
    }
}
