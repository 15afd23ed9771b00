package gaspocket.rules;

import gaspocket.errors.Amount;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.solver.Limits;
import gaspocket.units.Quantity;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The bulges that a pit allows, and what happens at each end. A rim holds the meniscus while its angle lies between what the
 * two faces of that edge allow, which is Gibbs's condition: α − θ_A ≤ θ ≤ ω − θ_R. Here α is the slope of the wall under the
 * rim, and ω is 180° in a flush pit and 90° in a neck.
 */
public record BulgeRange(End lower, End upper) {
    /** A bulge this near to an end, in degrees, is at that end but for rounding. */
    private static final double ROUNDING = 1e-9;

    /** A bulge in degrees, and the kind of thing that happens beyond it. */
    public record End(double degrees, Refusal event) {
        public Reason reason() {
            return event.of(Quantity.ANGLE.amount(degrees, 3));
        }
    }

    /** What both the model and the rim allow. */
    public static BulgeRange of(InputValues pit) {
        BulgeRange model = ofModel(pit);
        BulgeRange rim = ofRim(pit);
        return new BulgeRange(
                rim.lower.degrees >= model.lower.degrees ? rim.lower : model.lower,
                rim.upper.degrees <= model.upper.degrees ? rim.upper : model.upper);
    }

    /** What can be solved, whatever the contact angles are. */
    public static BulgeRange ofModel(InputValues pit) {
        Interval solved = solvedBulges(pit);
        // A cap that just touches the bottom is refused, so this end stands clear of it by more than rounding.
        double bottom = -Math.toDegrees(2 * Math.atan(1 / pit.get(Input.LAMBDA))) + 2 * ROUNDING;
        return new BulgeRange(
                bottom > solved.min()
                        ? new End(bottom, Refusal.CAP_TOUCHES_BOTTOM)
                        : new End(solved.min(), Refusal.BULGE_AT_LIMIT),
                new End(solved.max(), Refusal.BULGE_AT_LIMIT));
    }

    /** The bulges for which the solver has tables. */
    static Interval solvedBulges(InputValues pit) {
        return hasNeck(pit)
                ? new Interval(-Limits.MAX_BULGE_IN_NECK, Limits.MAX_BULGE_IN_NECK)
                : new Interval(Limits.MIN_BULGE, Limits.MAX_BULGE);
    }

    /** What the rim holds. An end is infinite if its contact angle is not given. */
    public static BulgeRange ofRim(InputValues pit) {
        return new BulgeRange(
                new End(
                        Input.ADVANCING.isAbsentFrom(pit)
                                ? Double.NEGATIVE_INFINITY
                                : wallSlope(pit) - pit.get(Input.ADVANCING),
                        Refusal.LIQUID_RUNS_IN),
                new End(
                        Input.RECEDING.isAbsentFrom(pit)
                                ? Double.POSITIVE_INFINITY
                                : (hasNeck(pit) ? 90 : 180) - pit.get(Input.RECEDING),
                        Refusal.GAS_SPREADS));
    }

    /** α, in degrees. A sphere overhangs, so it holds a meniscus that a cylinder of the same material loses. */
    static double wallSlope(InputValues pit) {
        return Math.toDegrees(Math.asin(2 * pit.get(Input.RADIUS) / pit.cavityWidth()));
    }

    private static boolean hasNeck(InputValues pit) {
        return pit.get(Input.NECK_RATIO) > 0;
    }

    public Interval degrees() {
        return new Interval(lower.degrees, upper.degrees);
    }

    /** The end that a bulge has passed, if it is out of the range. */
    public Optional<End> passedBy(double bulge) {
        return bulge < lower.degrees - ROUNDING
                ? Optional.of(lower)
                : Optional.of(upper).filter(end -> bulge > end.degrees + ROUNDING);
    }

    /** How many degrees a bulge within the range is from its nearer end. */
    public double marginOf(double bulge) {
        double margin = Math.min(bulge - lower.degrees, upper.degrees - bulge);
        return margin < ROUNDING ? 0 : margin;
    }

    /** The way in which the meniscus comes off its rim, if that is the cause of a refusal. */
    public static Optional<Reason> lossOfRimBehind(Reason refusal) {
        return refusal.values().stream()
                .flatMap(value -> value instanceof Reason cause ? Stream.of(cause) : Stream.empty())
                .filter(cause -> cause.is(Refusal.LIQUID_RUNS_IN) || cause.is(Refusal.GAS_SPREADS))
                .findFirst();
    }

    /** Refuses a pit that cannot be filled to the bulge that is set. A sealed pocket has that bulge when it is sealed. */
    public static void requireFillable(InputValues pit) {
        double bulge = pit.get(Input.SEALED_BULGE);
        if (pit.get(Input.RECEDING) > pit.get(Input.ADVANCING)) {
            throw Refusal.CONTACT_ANGLES_IN_WRONG_ORDER.exception(
                    Input.ADVANCING.amount(pit.get(Input.ADVANCING)), Input.RECEDING.amount(pit.get(Input.RECEDING)));
        }
        of(pit).passedBy(bulge).ifPresent(end -> {
            Amount asked = Input.BULGE.amount(bulge);
            throw switch (end.event) {
                case CAP_TOUCHES_BOTTOM -> Refusal.CAP_REACHES_BOTTOM.exception(asked);
                case BULGE_AT_LIMIT -> Refusal.BULGE_TOO_LARGE_FOR_NECK.exception(asked);
                default ->
                    (pit.isSealed() ? Refusal.SEALED_BULGE_NOT_HELD : Refusal.BULGE_NOT_HELD)
                            .exception(asked, end.reason());
            };
        });
    }
}
