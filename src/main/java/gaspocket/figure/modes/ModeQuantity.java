package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import gaspocket.physics.Mode;
import gaspocket.study.result.CurvesAgainstInput;
import gaspocket.study.result.ModeCurves;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Settings;
import org.apache.commons.math3.complex.Complex;

/** A number read from a mode, in physical or dimensionless form. */
public enum ModeQuantity {
    FREQUENCY,
    DAMPING,
    QUALITY,
    GAS_SHARE;

    /** The quantities of the Modes tab's two charts, or of the one that fills it. */
    public static ModeQuantity[] shownBy(SolveRequest request) {
        ModeQuantity right = switch (request.get(Settings.RIGHT_CHART)) {
            case DAMPING -> DAMPING;
            case QUALITY -> QUALITY;
            case GAS_SHARE -> GAS_SHARE;
        };
        return switch (request.get(Settings.ENLARGED)) {
            case FREQUENCY -> new ModeQuantity[] {FREQUENCY};
            case RIGHT_CHART -> new ModeQuantity[] {right};
            default -> new ModeQuantity[] {FREQUENCY, right};
        };
    }

    /** In units of {@code rate}: 1 for the dimensionless value. An undamped mode's Q is NaN. */
    public double of(Complex zeta, double rate) {
        return switch (this) {
            case FREQUENCY -> rate * (zeta.getImaginary() / (2 * Math.PI));
            case DAMPING -> rate * Math.max(0, -zeta.getReal());
            case QUALITY -> zeta.getReal() < 0 ? -zeta.getImaginary() / (2 * zeta.getReal()) : Double.NaN;
            case GAS_SHARE -> throw new IllegalStateException("The gas's share needs the mode's shape");
        };
    }

    public double of(Mode mode, double rate) {
        return this == GAS_SHARE ? mode.gasShare() : of(new Complex(-mode.beta(), mode.omega()), rate);
    }

    /** On a curve; NaN in a gap. */
    double of(ModeCurves set, int number, double x, boolean physical) {
        return this == GAS_SHARE
                ? set.gasShare(number, x).orElse(Double.NaN)
                : set.at(number, x, physical).map(zeta -> of(zeta, 1)).orElse(Double.NaN);
    }

    public Axis.Kind kind(boolean physical) {
        return switch (this) {
            case FREQUENCY -> physical ? Axis.Kind.HERTZ : Axis.Kind.PLAIN;
            case DAMPING -> physical ? Axis.Kind.PER_SECOND : Axis.Kind.PLAIN;
            case QUALITY, GAS_SHARE -> Axis.Kind.PLAIN;
        };
    }

    public Axis axis(boolean physical, AxisRange range) {
        String prefix = physical ? "" : "dimensionless ";
        return switch (this) {
            case FREQUENCY ->
                new Axis(physical ? "frequency_hz" : "f", prefix + "frequency $f$", kind(physical), range);
            case DAMPING ->
                new Axis(physical ? "damping_per_s" : "beta", prefix + "damping $β$", kind(physical), range);
            case QUALITY -> new Axis("Q", "quality factor $Q$", kind(physical), range);
            case GAS_SHARE -> new Axis("gas_share", "gas's share of the energy", kind(physical), range);
        };
    }

    /** One mode of a set. */
    public CurveSeries series(String name, Pen pen, ModeCurves set, int number, boolean physical) {
        return new CurveSeries(name, pen, new OneMode(this, set, number, physical));
    }

    private record OneMode(ModeQuantity quantity, ModeCurves set, int number, boolean physical)
            implements CurveSeries.Source {
        @Override
        public double y(double x) {
            return quantity.of(set, number, x, physical);
        }

        @Override
        public double[] features() {
            return set.points(number);
        }

        @Override
        public boolean isStep(double x) {
            return number == CurvesAgainstInput.LOUDEST
                    && set instanceof CurvesAgainstInput sampled
                    && sampled.isStepOfLoudest(x);
        }

        /** A file gets only the points that were solved. */
        @Override
        public double[] abscissae(AxisRange range) {
            return set instanceof CurvesAgainstInput ? features() : CurveSeries.Source.super.abscissae(range);
        }
    }

    /** Miller and Nyborg's estimate for mode 0, which takes the meniscus for a parabola: ω² = (15π/32)(P + 8). */
    public static CurveSeries millerNyborg(Pen pen, double rate) {
        return new CurveSeries("Miller and Nyborg", pen, new MillerNyborg(rate));
    }

    /** Its dimensionless ω at a P. */
    public static double millerNyborgOmega(double p) {
        return Math.sqrt(15 * Math.PI / 32 * (p + 8));
    }

    private record MillerNyborg(double rate) implements CurveSeries.Source {
        @Override
        public double y(double p) {
            return rate * millerNyborgOmega(p) / (2 * Math.PI);
        }

        @Override
        public double[] features() {
            return new double[] {2, 5};
        }
    }
}
