package gaspocket.io.data;

import gaspocket.io.data.CompanionColumns.Values;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ComplexPairs;
import gaspocket.numerics.fit.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Turns each row of a table into a point, in SI and linear, by one interpretation. */
public record RowPoints(
        Interpretation how, DoubleUnaryOperator transform, Optional<Values> phases, Optional<Values> errors) {
    public static RowPoints of(Interpretation how) {
        Column y = how.y().value();
        return new RowPoints(
                how,
                how.xTransform().value(),
                CompanionColumns.phases(how.table(), y).filter(found -> how.isSweep()),
                CompanionColumns.relativeErrors(
                        how.table(), y, how.yUnit().value(), how.scale().value()));
    }

    /** The columns that the points are made of. */
    public List<Column> columns() {
        List<Column> used = new ArrayList<>(List.of(how.x().value(), how.y().value()));
        Stream.concat(phases.stream(), errors.stream()).forEach(values -> used.add(values.column()));
        how.table().columns().stream()
                .filter(part -> ComplexPairs.isPartOf(part, used.get(1)))
                .forEach(used::add);
        return used;
    }

    /** Whether the user left the row out, or it sums up other rows. */
    public boolean isLeftOut(int row) {
        return how.x().value().isLeftOut(row) || how.y().value().isLeftOut(row);
    }

    /** It means something only if the row has no fault. */
    public Sample point(int row) {
        double x = transform.applyAsDouble(how.x().value().get(row));
        double y = how.scale().value().toLinear(how.y().value().get(row));
        double value = how.isSweep() ? y : how.yUnit().value().size() * y;
        double error =
                errors.isEmpty() ? 0 : Math.abs(value * errors.get().byRow().applyAsDouble(row));
        double phase = phases.isEmpty() ? Double.NaN : phases.get().byRow().applyAsDouble(row);
        double along = how.centre().value() + how.xUnit().value().size() * x;
        return new Sample(along, value, Column.isOverflow(phase) ? Double.NaN : phase, error < 1e30 ? error : 0);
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
