package gaspocket.io.data;

import gaspocket.io.data.table.Column;
import gaspocket.numerics.fit.Sample;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Turns each row of a table into a point, in SI and linear, by one interpretation. */
public final class RowPoints {
    private final Interpretation how;
    private final DoubleUnaryOperator transform;
    private final Optional<CompanionColumns.Values> phases;
    private final Optional<CompanionColumns.Values> errors;

    public RowPoints(Interpretation how) {
        this.how = how;
        transform = how.xTransform().value();
        phases = CompanionColumns.phases(how.table(), how.y().value()).filter(found -> how.isSweep());
        errors = CompanionColumns.relativeErrors(
                how.table(), how.y().value(), how.yUnit().value(), how.scale().value());
    }

    Optional<CompanionColumns.Values> phases() {
        return phases;
    }

    Optional<CompanionColumns.Values> errors() {
        return errors;
    }

    /** Whether the user left the row out, or it sums up other rows. */
    public boolean isLeftOut(int row) {
        return how.x().value().isLeftOut(row) || how.y().value().isLeftOut(row);
    }

    /** It means something only if the row has no fault. */
    public Sample point(int row) {
        double along = how.centre().value()
                + how.xUnit().value().size()
                        * transform.applyAsDouble(how.x().value().get(row));
        double value = (how.isSweep() ? 1 : how.yUnit().value().size())
                * how.scale().value().toLinear(how.y().value().get(row));
        double error =
                errors.isEmpty() ? 0 : Math.abs(value * errors.get().byRow().applyAsDouble(row));
        double phase = phases.isEmpty() ? Double.NaN : phases.get().byRow().applyAsDouble(row);
        return new Sample(
                along,
                value,
                Column.isOverflow(phase) ? Double.NaN : phase,
                Column.isOverflow(error) || Double.isNaN(error) ? 0 : error);
    }

    /** Why a row gives no point, in words that complete "a row with"; empty if it gives one. */
    public String fault(int row) {
        double x = how.x().value().get(row);
        double y = how.y().value().get(row);
        Sample point = point(row);
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return "a cell that is empty or not a number";
        } else if (x == Column.UNCOMPUTED || y == Column.UNCOMPUTED) {
            return "a formula whose value was not saved";
        } else if (Column.isOverflow(x) || Column.isOverflow(y)) {
            return "an instrument's overflow value";
        } else if (!(point.x() > 0)) {
            return "a " + how.xNoun() + " of zero or less";
        }
        return Double.isFinite(point.y()) && Double.isFinite(point.x()) ? "" : "a value that its scale does not allow";
    }
}
