package gaspocket.rules;

import gaspocket.errors.Caution;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.solver.Limits;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The rules for unequal pits that stand in a row, in one wall. Lengths are in m. */
public final class PitRow {
    /** What makes a liquid. */
    public static final List<Input> OF_LIQUID = List.of(Input.DENSITY, Input.VISCOSITY, Input.SURFACE_TENSION);

    /** Under this multiple of the sum of two neighbours' radii, their coupling is in error by more than 5 %. */
    private static final double CLOSE = 1.5;

    private PitRow() {}

    /** The "liquid" or the "pressure", if two pits differ in one of those and so cannot share a wall. */
    public static Optional<String> difference(InputValues one, InputValues other) {
        if (OF_LIQUID.stream().anyMatch(input -> !one.agreesWith(other, input))) {
            return Optional.of("liquid");
        }
        return one.agreesWith(other, Input.PRESSURE) ? Optional.empty() : Optional.of(Input.PRESSURE.noun());
    }

    /** The least pitch. It is the array's rule for the mouths, and cavities must not run into each other. */
    public static double leastPitch(List<? extends InputValues> pits) {
        return Math.max(leastForMouths(pits), leastForCavities(pits));
    }

    /** A round pitch at which the coupling is accurate. */
    public static double roomyPitch(List<? extends InputValues> pits) {
        return Numbers.round(2.05 * leastForCavities(pits), 2);
    }

    private static double leastForMouths(List<? extends InputValues> pits) {
        return Limits.MIN_PITCH / 2 * greatestSumOfRadii(pits);
    }

    private static double leastForCavities(List<? extends InputValues> pits) {
        return greatestSumOfNeighbours(pits, pit -> pit.cavityWidth() / 2);
    }

    private static double greatestSumOfRadii(List<? extends InputValues> pits) {
        return greatestSumOfNeighbours(pits, pit -> pit.get(Input.RADIUS));
    }

    private static double greatestSumOfNeighbours(
            List<? extends InputValues> pits, ToDoubleFunction<InputValues> size) {
        return IntStream.range(1, pits.size())
                .mapToDouble(i -> size.applyAsDouble(pits.get(i - 1)) + size.applyAsDouble(pits.get(i)))
                .max()
                .orElse(0);
    }

    /** Refuses a row with no pits, or one whose pits or cavities touch. */
    public static void requirePossible(List<? extends InputValues> pits, double pitch) {
        InvalidInputException.requireWithin("The number of pits", pits.size(), 1, Limits.MAX_ROWS);
        if (!(pitch > 0 && pitch <= Input.PITCH.most())) {
            throw Refusal.PITCH_OUT_OF_RANGE.exception(Quantity.LENGTH.amount(pitch, 4));
        } else if (pitch < leastPitch(pits) * (1 - Input.ROUNDING)) {
            Refusal touching = leastForMouths(pits) >= leastForCavities(pits)
                    ? Refusal.ROW_MOUTHS_TOUCH
                    : Refusal.ROW_CAVITIES_TOUCH;
            throw touching.exception(Quantity.LENGTH.amount(leastPitch(pits), 4), Quantity.LENGTH.amount(pitch, 4));
        }
    }

    /** Where the coupling is outside its assumptions, in a row that is so many wavelengths of sound long; 0 where its length does not matter. */
    public static List<Reason> warnings(List<? extends InputValues> pits, double pitch, double wavelengths) {
        List<Reason> warnings = new ArrayList<>();
        if (pitch < CLOSE * greatestSumOfRadii(pits) * (1 - Input.ROUNDING)) {
            warnings.add(Caution.ROW_CLOSE.of());
            if (pits.stream().anyMatch(pit -> !Input.BULGE.isAbsentFrom(pit) || !Input.NECK.isAbsentFrom(pit))) {
                warnings.add(Caution.COUPLING_ERROR_NOT_MEASURED.of());
            }
        }
        if (wavelengths > 0.25) {
            warnings.add(Caution.ROW_LONG.of());
        }
        return warnings;
    }
}
