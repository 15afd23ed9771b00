package gaspocket.study.result;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.physics.Parameter;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The worst error of an array's coupling through volume alone, as a share, against a solution with multipoles and the full
 * viscous kernel. It was measured at five pitches; between them the closer one's is taken.
 */
public record CouplingError(double frequency, double damping) {
    private static final NavigableMap<Double, CouplingError> MEASURED = new TreeMap<>(Map.of(
            0.0,
            new CouplingError(0.011, 0.045),
            2.5,
            new CouplingError(0.007, 0.029),
            3.0,
            new CouplingError(0.004, 0.016),
            4.0,
            new CouplingError(0.002, 0.007),
            6.0,
            new CouplingError(0.0005, 0.002)));

    public static CouplingError of(PitArray array, Pocket pocket) {
        return array.rows() * array.columns() == 1
                ? new CouplingError(0, 0)
                : Objects.requireNonNull(MEASURED.floorEntry(1e-9 + array.pitch() / pocket.get(Parameter.RADIUS)))
                        .getValue();
    }

    /** A warning for an array of bulging menisci, for which the errors were not measured. */
    public static Optional<Reason> caveat(PitArray array, Pocket pocket) {
        return of(array, pocket).frequency > 0 && (pocket.get(Parameter.BULGE) != 0 || pocket.get(Parameter.NECK) != 0)
                ? Optional.of(Caution.COUPLING_ERROR_NOT_MEASURED.of())
                : Optional.empty();
    }

    /** A frequency in Hz with its error: "59.1 ± 0.2 kHz". */
    public String hertz(double value) {
        Quantity.Unit unit = Quantity.FREQUENCY.unitFor(value);
        return unit.after(withError(unit.count(value), frequency, 4));
    }

    public String dimensionlessFrequency(double value) {
        return withError(value, frequency, 4);
    }

    /** Q is ω/2β, so at worst the two errors add: "16.0 ± 0.4". */
    public String quality(double value) {
        return Double.isInfinite(value) ? "∞" : withError(value, frequency + damping, 3);
    }

    /** The error is in the value's own unit, since a percentage after a plain number could be taken for its unit. */
    private static String withError(double value, double share, int digitsIfExact) {
        return share * value > 0 ? Numbers.withBound(value, share * value) : Numbers.compact(value, digitsIfExact);
    }

    /** A quantity that has its unit, with an error after it: "59.14 kHz ± 0.2 %". */
    public static String after(String number, double error) {
        return error == 0 ? number : number + " ± " + Numbers.format(100 * error, 2) + " %";
    }

    public String sentence() {
        return "At this pitch the coupling is good to " + Numbers.format(100 * frequency, 2) + " % in frequency and "
                + Numbers.format(100 * damping, 2) + " % in damping.";
    }
}
