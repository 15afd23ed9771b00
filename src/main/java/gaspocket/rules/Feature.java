package gaspocket.rules;

import org.jspecify.annotations.Nullable;

/** A part of a request that can clash with another. */
public enum Feature {
    BULGE("a bulge", Input.BULGE),
    NECK("a neck", Input.NECK),
    DISSOLVING("a gas that dissolves", Input.TIME),
    POTENTIAL("the Potential model"),
    MODIFIED("the Modified model"),
    STOKES("the Stokes model"),
    CLEAN("the Clean model"),
    BESSEL("the bessel method"),
    AZIMUTHAL("m > 0"),
    ARRAY("an array"),
    /** Unequal pits that are coupled. */
    ROW("pits in one wall"),
    HEAT("heat conduction"),
    CHOSEN_KAPPA("a chosen or fitted κ"),
    /** The steady motion under sound, on which the fit of a sweep and the loudest mode also rest. */
    RESPONSE("the response"),
    /** The response of a pit that has a contact angle. */
    DEPINNING("the depinning pressure"),
    PLUCK("the pluck"),
    STREAMING("streaming"),
    FLOW("the flow"),
    PRESSURE_MAP("the map of pressure"),
    FIGURE_OF_ONE_PIT("a figure other than the array and the fit");

    private final String phrase;

    /** The optional input that gives a pit this feature, if one does. */
    private final @Nullable Input input;

    Feature(String phrase) {
        this(phrase, null);
    }

    Feature(String phrase, @Nullable Input input) {
        this.phrase = phrase;
        this.input = input;
    }

    boolean isPartOf(InputValues pit) {
        return input != null && !input.isAbsentFrom(pit);
    }

    /** The feature that has the name of a flow model. */
    public static Feature ofModel(Enum<?> model) {
        return valueOf(model.name());
    }

    /** Its name in a sentence, and in the manual's table. */
    public String phrase() {
        return phrase;
    }
}
