package gaspocket.rules;

import static gaspocket.rules.Feature.ARRAY;
import static gaspocket.rules.Feature.AZIMUTHAL;
import static gaspocket.rules.Feature.BESSEL;
import static gaspocket.rules.Feature.BULGE;
import static gaspocket.rules.Feature.CHOSEN_KAPPA;
import static gaspocket.rules.Feature.CLEAN;
import static gaspocket.rules.Feature.DEPINNING;
import static gaspocket.rules.Feature.DISSOLVING;
import static gaspocket.rules.Feature.FIGURE_OF_ONE_PIT;
import static gaspocket.rules.Feature.FLOW;
import static gaspocket.rules.Feature.HEAT;
import static gaspocket.rules.Feature.MODIFIED;
import static gaspocket.rules.Feature.NECK;
import static gaspocket.rules.Feature.PLUCK;
import static gaspocket.rules.Feature.POTENTIAL;
import static gaspocket.rules.Feature.PRESSURE_MAP;
import static gaspocket.rules.Feature.RESPONSE;
import static gaspocket.rules.Feature.ROW;
import static gaspocket.rules.Feature.STOKES;
import static gaspocket.rules.Feature.STREAMING;

import gaspocket.errors.Failure;
import gaspocket.errors.Reason;
import gaspocket.errors.ReasonKind;
import gaspocket.errors.Refusal;
import gaspocket.units.Numbers;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The features of a request, and the one owner of which of them combine. The solver, the commands and the window all ask it, and
 * CombinationTest holds the manual's table to its rules.
 *
 * @param oh the Ohnesorge number, whose limit depends on the model and on whether the motion is free
 */
public record Combination(Set<Feature> features, double oh) {
    /** Two features that do not combine. It is the kind of the reason for which they are refused. */
    public record Rule(Feature one, Feature other, String statement, String apiAdvice) implements ReasonKind {
        Rule(Feature one, Feature other, String statement) {
            this(one, other, statement, "");
        }

        @Override
        public Failure failure() {
            return Failure.NOT_COMBINABLE;
        }
    }

    private static final String NO_VOLUME = "Sound drives azimuthal order 0 only: other modes change no volume";

    /** Of several that a request breaks, the first is given. */
    public static final List<Rule> RULES = List.of(
            new Rule(BESSEL, CLEAN, "The bessel method has no clean model: it solves potential, modified and stokes"),
            new Rule(AZIMUTHAL, BESSEL, "The bessel method holds for azimuthal order 0 only"),
            new Rule(AZIMUTHAL, CLEAN, "The Clean model holds for azimuthal order 0 only"),
            new Rule(
                    HEAT,
                    CHOSEN_KAPPA,
                    "κ cannot be set or fitted while heat conduction is on, because the gas then decides it"),
            new Rule(ARRAY, PLUCK, "A pluck is of one pit alone, not of an array"),
            new Rule(ARRAY, STREAMING, "Streaming is of one pit alone, not of an array"),
            new Rule(ARRAY, FIGURE_OF_ONE_PIT, "This figure is of one pit alone, so it takes no array flags"),
            dissolvesAlone(ARRAY, "an array"),
            dissolvesAlone(ROW, "one wall"),
            new Rule(ARRAY, ROW, "An array is of equal pits, so it takes no other pit"),
            new Rule(AZIMUTHAL, RESPONSE, NO_VOLUME),
            new Rule(AZIMUTHAL, STREAMING, NO_VOLUME),
            new Rule(AZIMUTHAL, PLUCK, "A pluck has azimuthal order 0 only"),
            new Rule(AZIMUTHAL, FLOW, "The flow is given for azimuthal order m = 0 only"),
            noBoundaryLayer(POTENTIAL, "Potential"),
            noBoundaryLayer(MODIFIED, "Modified"),
            new Rule(STREAMING, BESSEL, "The bessel method has no streaming", "leave the method at jacobi"),
            needsFlat(MODIFIED, "The Modified model"),
            needsFlat(AZIMUTHAL, "Azimuthal order m > 0"),
            needsFlat(BESSEL, "The bessel method"),
            needsFlush(MODIFIED, "The Modified model"),
            needsFlush(AZIMUTHAL, "Azimuthal order m > 0"),
            needsFlush(BESSEL, "The bessel method"),
            new Rule(
                    DEPINNING,
                    BESSEL,
                    "The bessel method converges too slowly at the rim to give the depinning pressure",
                    "leave the method at jacobi"),
            new Rule(
                    NECK,
                    PRESSURE_MAP,
                    "The map of pressure needs a pit with no neck; the vorticity shows the flow in one"),
            new Rule(
                    BULGE,
                    PRESSURE_MAP,
                    "The map of pressure needs a flat meniscus; the vorticity shows the flow over a bulge"));

    /** The Modified model is an estimate for weak viscosity. */
    private static final double MAX_OH_MODIFIED = 0.5;

    private static final double MAX_OH_OF_FREE_MODES = 1;

    private static Rule needsFlat(Feature feature, String subject) {
        return new Rule(BULGE, feature, subject + " needs a flat meniscus", "set the bulge to 0");
    }

    private static Rule needsFlush(Feature feature, String subject) {
        return new Rule(NECK, feature, subject + " needs a pit with no neck", "set the neck to 0");
    }

    private static Rule dissolvesAlone(Feature neighbours, String place) {
        return new Rule(
                neighbours,
                DISSOLVING,
                "The gas dissolves from one pit alone, and neighbours in " + place + " would slow it",
                "set the time to 0");
    }

    private static Rule noBoundaryLayer(Feature model, String name) {
        return new Rule(
                STREAMING,
                model,
                "The " + name + " model has no boundary layer, and so no streaming",
                "choose Stokes or Clean");
    }

    /** These features alone, with no viscosity. */
    public static Combination of(Feature... features) {
        Set<Feature> all = EnumSet.noneOf(Feature.class);
        Collections.addAll(all, features);
        return new Combination(Collections.unmodifiableSet(all), 0);
    }

    public Combination with(Feature feature) {
        return with(feature, true);
    }

    /** With a feature added if it is {@code present}. */
    public Combination with(Feature feature, boolean present) {
        if (!present) {
            return this;
        }
        Set<Feature> all = EnumSet.of(feature);
        all.addAll(features);
        return new Combination(Collections.unmodifiableSet(all), oh);
    }

    /** With the shape and the Oh of a pit. */
    public Combination in(InputValues pit) {
        Combination asked = new Combination(features, pit.get(Input.OH));
        for (Feature feature : Feature.values()) {
            asked = asked.with(feature, feature.isPartOf(pit));
        }
        return asked.with(DEPINNING, has(RESPONSE) && pit.hasContactAngle());
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** The first rule that it breaks. */
    public Optional<Rule> brokenRule() {
        for (Rule rule : RULES) {
            if (has(rule.one) && has(rule.other)) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** Why it has no answer; empty if its features combine, and its Oh is within their limit. */
    public Optional<Reason> refusal() {
        Optional<Rule> broken = brokenRule();
        if (broken.isPresent()) {
            return Optional.of(broken.get().of());
        }
        for (Feature model : List.of(MODIFIED, STOKES, CLEAN)) {
            if (has(model) && oh > maxOh(model) * (1 + Input.ROUNDING)) {
                return Optional.of(Refusal.OH_TOO_HIGH.of(
                        Numbers.amount(maxOh(model)),
                        isDriven() ? "response" : "modes",
                        model.phrase(),
                        Numbers.amount(oh)));
            }
        }
        return Optional.empty();
    }

    public boolean isAllowed() {
        return refusal().isEmpty();
    }

    /** Throws its refusal, if it has one. */
    public void require() {
        Optional<Reason> refusal = refusal();
        if (refusal.isPresent()) {
            throw refusal.get().exception();
        }
    }

    /** The limit of a viscous model. Oh plays no part in potential flow, so that has none. */
    private double maxOh(Feature model) {
        return model == MODIFIED ? MAX_OH_MODIFIED : isDriven() ? Input.OH.most() : MAX_OH_OF_FREE_MODES;
    }

    private boolean isDriven() {
        return has(RESPONSE) || has(PLUCK) || has(STREAMING);
    }
}
