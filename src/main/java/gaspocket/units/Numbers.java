package gaspocket.units;

import gaspocket.errors.Amount;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** Numbers as text, the same in every locale. {@link Typography#typeset} sets it for a figure or the window. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to {@code digits} significant digits and drops trailing zeros: 0.0303, 120.5, 1.5e-7. */
    public static String format(double value, int digits) {
        return format(value, digits, -4, Math.max(digits, 7));
    }

    /** As {@link #format}, but with an exponent below 0.001 and from 10 000, for a result that has little room. */
    public static String compact(double value, int digits) {
        return format(value, digits, -3, 4);
    }

    private static String format(double value, int digits, int leastPlain, int firstRaised) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = decimal(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= leastPlain && exponent < firstRaised
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A value and a bound on its error that is above 0, to the first digit of the bound, which is rounded up: "16.0 ± 0.3". */
    public static String withBound(double value, double bound) {
        // Rounding to twelve digits first keeps 0.30000000000000004 from becoming 0.4.
        BigDecimal error = decimal(bound, 12).round(new MathContext(1, RoundingMode.UP));
        BigDecimal rounded = new BigDecimal(value).setScale(error.scale(), RoundingMode.HALF_EVEN);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 4
                ? rounded.toPlainString() + " ± " + error.toPlainString()
                : "(" + rounded.movePointLeft(exponent).toPlainString() + " ± "
                        + error.movePointLeft(exponent).toPlainString() + ")×" + Typography.powerOfTen(exponent);
    }

    /** Shows a value that somebody chose with all of its digits, and a derived one with four. */
    public static String brief(double value) {
        boolean chosen = Math.abs(round(value, 8) - value) <= 1e-14 * Math.abs(value);
        return format(value, chosen ? 8 : 4);
    }

    /** A value of a reason, written as {@link #brief} does. */
    public static Amount amount(double value) {
        return new Amount(value, brief(value));
    }

    /** The same, to so many digits. */
    public static Amount amount(double value, int digits) {
        return new Amount(value, format(value, digits));
    }

    /** Rounds to {@code digits} significant digits. */
    public static double round(double value, int digits) {
        return Double.isFinite(value) ? decimal(value, digits).doubleValue() : value;
    }

    /** Two significant digits with spaced thousands, for a factor such as 230 000. */
    public static String roughly(double value) {
        return value < 1e4 || value >= 1e9
                ? format(value, 2)
                : decimal(value, 2).toPlainString().replaceAll("(?<=\\d)(?=(\\d{3})+$)", " ");
    }

    /** A factor as "230 000×", or as "2.3e9 times", where the × would follow that of the exponent. */
    public static String times(double factor) {
        String number = roughly(factor);
        return number + (number.contains("e") ? " times" : "×");
    }

    /** "slowed 230 000×" for what is played so many times as long as it takes, "sped up 40×", or "not slowed". */
    public static String slowdown(double factor) {
        String times = times(Math.max(factor, 1 / factor));
        return times.equals(times(1)) ? "not slowed" : (factor < 1 ? "sped up " : "slowed ") + times;
    }

    /** Point {@code index} of {@code count} from one value to another, evenly spaced or evenly in the logarithm. */
    public static double spaced(double from, double to, int index, int count, boolean log) {
        if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        return log ? from * Math.pow(to / from, index / (count - 1.0)) : from + (to - from) * index / (count - 1.0);
    }

    /** All {@code count} of those points, and such {@code others} as lie between the ends, rising. */
    public static double[] spacedWith(double from, double to, int count, boolean log, double... others) {
        double[] points = new double[count + others.length];
        int size = 0;
        for (int i = 0; i < count; i++) {
            points[size++] = spaced(from, to, i, count, log);
        }
        for (double other : others) {
            if (other > from && other < to) {
                points[size++] = other;
            }
        }
        Arrays.sort(points, 0, size);
        return Arrays.copyOf(points, size);
    }

    /**
     * The least of these multiples of a power of ten that is at or above a positive value. They rise from 1 to below
     * 10.
     */
    public static double roundUp(double value, double... multiples) {
        double decade = decade(value);
        return Arrays.stream(multiples)
                .map(each -> each * decade)
                .filter(round -> round >= value)
                .findFirst()
                .orElse(10 * decade);
    }

    /** The greatest of them that is at or below it. */
    public static double roundDown(double value, double... multiples) {
        double decade = decade(value);
        return Arrays.stream(multiples)
                .map(each -> each * decade)
                .filter(round -> round <= value)
                .max()
                .orElse(decade);
    }

    private static double decade(double value) {
        return Math.pow(10, Math.floor(Math.log10(value)));
    }

    /** Rises from 0 at 0 to 1 at 1 with five derivatives vanishing at each end, so that a cut made with it leaves no ringing. */
    public static double smoothStep(double position) {
        double x = clamp(position, 0, 1);
        return Math.min(1, Math.pow(x, 6) * (462 + x * (-1980 + x * (3465 + x * (-3080 + x * (1386 - 252 * x))))));
    }

    /** Limits a value to a range. */
    public static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    private static BigDecimal decimal(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits));
    }
}
