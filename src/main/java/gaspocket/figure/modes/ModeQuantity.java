package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Pen;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.study.result.ModelCurves;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A number read from a mode's ζ, in physical or dimensionless form. */
public enum ModeQuantity {
    FREQUENCY,
    DAMPING;

    /** In units of {@code rate}: 1 for the dimensionless value. */
    public double of(Complex zeta, double rate) {
        return rate * (this == FREQUENCY ? zeta.getImaginary() / (2 * Math.PI) : Math.max(0, -zeta.getReal()));
    }

    public double of(Mode mode, double rate) {
        return of(new Complex(-mode.beta(), mode.omega()), rate);
    }

    public Axis.Kind kind(boolean physical) {
        return !physical ? Axis.Kind.PLAIN : this == FREQUENCY ? Axis.Kind.HERTZ : Axis.Kind.PER_SECOND;
    }

    public Axis axis(boolean physical, double min, double max) {
        String id = this == FREQUENCY ? (physical ? "frequency_hz" : "f") : (physical ? "damping_per_s" : "beta");
        String label = this == FREQUENCY ? "frequency *f*" : "damping *β*";
        return new Axis(
                id, physical ? label : "dimensionless " + label, kind(physical), new AxisRange(min, max, false));
    }

    /** One mode of a set, against P. */
    public CurveSeries series(String name, Pen pen, ModelCurves set, int number, double rate) {
        return new CurveSeries(name, pen, new AgainstP(this, set, number, rate));
    }

    private record AgainstP(ModeQuantity quantity, ModelCurves set, int number, double rate)
            implements CurveSeries.Source {
        @Override
        public double y(double p) {
            return set.at(number, p).map(zeta -> quantity.of(zeta, rate)).orElse(Double.NaN);
        }

        @Override
        public double[] features() {
            return refined(set.curves().get(number).solvedPoints());
        }
    }

    private static double[] refined(double[] points) {
        return IntStream.range(0, 2 * points.length - 1)
                .mapToDouble(i -> (points[i / 2] + points[(i + 1) / 2]) / 2)
                .toArray();
    }

    /** The dash that stands for a model, as in the paper. */
    public static Pen.Dash dash(FlowModel model) {
        return switch (model) {
            case POTENTIAL -> Pen.Dash.SOLID;
            case MODIFIED -> Pen.Dash.DOTTED;
            case STOKES -> Pen.Dash.DASHED;
            case CLEAN -> Pen.Dash.DASH_DOT;
        };
    }

    /** Miller and Nyborg's estimate for mode 0, which takes the meniscus for a parabola: ω² = (15π/32)(P + 8). */
    public static CurveSeries millerNyborg(Pen pen, double rate) {
        return new CurveSeries("Miller and Nyborg", pen, new MillerNyborg(rate));
    }

    private record MillerNyborg(double rate) implements CurveSeries.Source {
        @Override
        public double y(double p) {
            return rate * Math.sqrt(15 * Math.PI / 32 * (p + 8)) / (2 * Math.PI);
        }

        @Override
        public double[] features() {
            return new double[] {2, 5};
        }
    }
}
