package gaspocket.figure.modes;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.paint.AxisRange;
import gaspocket.rules.Input;
import gaspocket.study.result.ChartAxis;
import gaspocket.units.Numbers;
import java.util.DoubleSummaryStatistics;

/** The range of the upright axis of a chart of modes. The chosen model's curves decide it, and others widen it only so far. */
final class ValueRange {
    /**
     * To show other models' curves, an axis extends to at most this many times the chosen model's highest value. This
     * factor is for a linear axis, and the next is for a logarithmic one.
     */
    private static final double LINEAR_REACH = 3;

    private static final double LOG_REACH = 100;

    /**
     * The same factor for a linear axis of Q. It is small because a model with no viscosity has an unbounded Q, which
     * no axis could show whole.
     */
    private static final double REACH_OF_QUALITY = 1.3;

    /** Values of Q that span more than this factor would lie on the floor of a linear axis. */
    private static final double WIDEST_LINEAR_QUALITY = 200;

    private ValueRange() {}

    /**
     * For the positive values of the chosen model and of the compared and pinned ones.
     *
     * @param rate the unit of frequency and damping
     */
    static AxisRange of(
            ModeQuantity quantity,
            ChartAxis axis,
            DoubleSummaryStatistics chosen,
            DoubleSummaryStatistics others,
            double rate) {
        DoubleSummaryStatistics leading = chosen.getCount() > 0 ? chosen : others;
        if (quantity == ModeQuantity.GAS_SHARE) {
            return new AxisRange(0, 1, false);
        } else if (leading.getCount() == 0) {
            return new AxisRange(0, quantity == ModeQuantity.QUALITY ? 10 : rate, false);
        }
        boolean log = spansDecades(quantity, axis, leading);
        double reach = log ? LOG_REACH : quantity == ModeQuantity.QUALITY ? REACH_OF_QUALITY : LINEAR_REACH;
        double max = Numbers.clamp(others.getMax(), leading.getMax(), reach * leading.getMax());
        if (log) {
            double min = Numbers.clamp(others.getMin(), leading.getMin() / reach, leading.getMin());
            return new AxisRange(Numbers.roundDown(min / 1.2, 1, 2, 5), Numbers.roundUp(1.2 * max, 1, 2, 5), true);
        }
        boolean tight = quantity == ModeQuantity.FREQUENCY && axis.input() == Input.P;
        return new AxisRange(0, tight ? 1.1 * max : Axis.roundUp(1.05 * max), false);
    }

    /**
     * Whether the values need a logarithmic axis. They do against an input that spreads the rates, such as a size. Q
     * also does against Oh, or when its values span a very wide range.
     */
    private static boolean spansDecades(ModeQuantity quantity, ChartAxis axis, DoubleSummaryStatistics values) {
        if (axis.log() && axis.input().is(Input.Trait.SPREADS_RATES)) {
            return true;
        }
        return quantity == ModeQuantity.QUALITY
                && ((axis.log() && axis.input() == Input.OH)
                        || values.getMax() > WIDEST_LINEAR_QUALITY * values.getMin());
    }
}
