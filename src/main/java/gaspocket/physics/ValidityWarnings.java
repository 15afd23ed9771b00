package gaspocket.physics;

import gaspocket.errors.Amount;
import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.units.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds where a result is outside the model's assumptions. */
final class ValidityWarnings {
    /** Linear theory holds while the meniscus swings by less than this share of the radius. */
    static final double SMALL_SWING = 0.1;

    private ValidityWarnings() {}

    /** For a small motion at a dimensionless ω. */
    static List<Reason> of(Pocket pocket, double omega) {
        double a = pocket.get(Parameter.RADIUS);
        List<Reason> warnings = new ArrayList<>();
        if (pocket.get(Parameter.DENSITY) * SealedPit.GRAVITY * a * a / pocket.get(Parameter.SURFACE_TENSION) > 0.1) {
            warnings.add(Caution.GRAVITY_MATTERS.of());
        }
        if (pocket.get(Parameter.PRESSURE) < 3 * pocket.liquid().vapourPressure) {
            warnings.add(Caution.NEAR_VAPOUR_PRESSURE.of());
        }
        if (omega * pocket.mach() > 0.3) {
            warnings.add(Caution.LIQUID_COMPRESSIBLE.of());
        }
        if (omega * pocket.mach() * pocket.get(Parameter.NECK_RATIO) > 0.3) {
            warnings.add(Caution.NECK_NOT_RIGID.of());
        }
        return warnings;
    }

    /** For a meniscus whose greatest elevation is {@code swing} mouth radii, under a sound pressure in Pa. */
    static Optional<Reason> ofSwing(Pocket pocket, double swing, double soundPressure) {
        return ofImpossibleSwing(pocket, swing, soundPressure, Double.POSITIVE_INFINITY)
                .or(() -> swing > SMALL_SWING
                        ? Optional.of(Caution.AMPLITUDE_LARGE.of(limit(soundPressure * SMALL_SWING / swing)))
                        : Optional.empty());
    }

    /**
     * Empty unless the swing is larger than the radius, or reaches the bottom of the pit. The sound pressure that it names leaves a tenth of
     * that room, and is at most {@code otherLimit}.
     */
    static Optional<Reason> ofImpossibleSwing(Pocket pocket, double swing, double soundPressure, double otherLimit) {
        double depth = pocket.cavity() == Cavity.SPHERE
                ? Double.POSITIVE_INFINITY
                : 1 / pocket.get(Parameter.LAMBDA) + pocket.capHeight();
        double room = Math.min(1, depth);
        if (swing < room) {
            return Optional.empty();
        }
        Amount holds = limit(Math.min(otherLimit, soundPressure * SMALL_SWING * room / swing));
        return Optional.of(
                swing >= depth
                        ? Caution.AMPLITUDE_BEYOND_DEPTH.of(holds, length(pocket, swing), length(pocket, depth))
                        : Caution.AMPLITUDE_BEYOND_RADIUS.of(holds, length(pocket, swing), length(pocket, 1)));
    }

    /** For a meniscus that comes off its rim at a depinning pressure, under a sound pressure. Both are in Pa. */
    static Optional<Reason> ofSoundOnRim(double soundPressure, double depinning) {
        return soundPressure > depinning
                ? Optional.of(
                        depinning > 0 ? Caution.SHAKEN_LOOSE.of(limit(depinning)) : Caution.RIM_HAS_NO_MARGIN.of())
                : Optional.empty();
    }

    /** A sound pressure in Pa up to which the theory holds. It is rounded down, so that it can be used as it is written. */
    static Amount limit(double soundPressure) {
        return Quantity.PRESSURE.amount(
                new BigDecimal(soundPressure, new MathContext(2, RoundingMode.DOWN)).doubleValue(), 2);
    }

    private static Amount length(Pocket pocket, double radii) {
        return Quantity.LENGTH.amount(radii * pocket.get(Parameter.RADIUS), 2);
    }

    /** For an array whose diagonal is so many wavelengths of sound; 0 where the size does not matter. */
    static List<Reason> ofArray(PitArray array, Pocket pocket, double wavelengths) {
        List<Reason> warnings = new ArrayList<>();
        CavityOverlap.warning(pocket.values(array.pitch()), array.lattice.count())
                .ifPresent(warnings::add);
        if (array.lattice.count() > 1 && array.pitchOverRadius(pocket) < 3 * (1 - Input.ROUNDING)) {
            warnings.add(Caution.PITCH_CLOSE.of());
        }
        if (wavelengths > 0.25) {
            warnings.add(Caution.ARRAY_WIDE.of());
        }
        return List.copyOf(warnings);
    }
}
