package gaspocket.rules;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.solver.Limits;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Optional;

/** The rule that an array's cavities must not run into each other. Only a sphere can, since the least pitch keeps cylinders apart. */
public final class CavityOverlap {
    private CavityOverlap() {}

    /** Empty if so many pits are clear of each other at their pitch. */
    public static Optional<Reason> warning(InputValues pit, int count) {
        return overlaps(pit, count)
                ? Optional.of(Caution.CAVITIES_OVERLAP.of(
                        Quantity.LENGTH.amount(pit.cavityWidth(), 4), Quantity.LENGTH.amount(pit.get(Input.PITCH), 4)))
                : Optional.empty();
    }

    /** Refuses an array whose cavities overlap, so that a search over the pitch cannot return one. */
    public static void requireClear(InputValues pit, int count) {
        if (overlaps(pit, count)) {
            throw Refusal.PITCH_WITHIN_CAVITIES.exception(Quantity.LENGTH.amount(pit.cavityWidth(), 4));
        }
    }

    /** A round pitch that leaves a wall of a tenth of the cavity's width, as the least pitch does between mouths. */
    public static double clearPitch(InputValues pit) {
        return Numbers.round(Limits.MIN_PITCH / 2 * pit.cavityWidth(), 2);
    }

    public static boolean overlaps(InputValues pit, int count) {
        return count > 1 && pit.isSphere() && pit.get(Input.PITCH) < pit.cavityWidth() * (1 - Input.ROUNDING);
    }
}
