package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnTrend;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.Preamble;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Every choice that turns a file into points.
 *
 * @param against the input that x is, when y is a frequency; empty when x is the frequency of a sweep
 * @param centre the frequency in Hz that x is an offset from; 0 for most files
 * @param yUnit of a measured frequency; for a sweep, the amplitude's own
 */
public record Interpretation(
        Decision<Integer> tableNumber,
        DataTable table,
        UserChoices given,
        Optional<Input> against,
        Decision<Column> x,
        Decision<ColumnUnit> xUnit,
        Decision<Double> centre,
        Decision<Column> y,
        Decision<ColumnUnit> yUnit,
        Decision<AmplitudeScale> scale,
        Decision<Signal> signal) {
    static final Pattern LOGARITHM = ColumnRole.words("(log|log10|lg|ln)(f|freq|frequency)?");
    private static final Pattern NATURAL = ColumnRole.words("ln.*");

    /** Decides what the user has not, and asks by throwing where two readings are likely. */
    public static Interpretation of(DataFile file, UserChoices given) {
        Decision<Integer> number = TableChoice.of(file, given);
        DataTable table = given.cells().applyTo(file.tables().get(number.value() - 1));

        ColumnChoice.Columns columns = new ColumnChoice(table, given).columns();
        Decision<Column> x = columns.x();
        Decision<Column> y = columns.y();
        Optional<Input> against = columns.against();
        Preamble preamble = table.preamble();
        Decision<ColumnUnit> xUnit = new UnitChoice(x.value(), against, Control.X_UNIT).decide(given.xUnit(), preamble);
        Decision<Double> centre = Decision.known(0.0);
        Decision<ColumnUnit> yUnit = Decision.known(y.value().unit());
        Decision<AmplitudeScale> scale = Decision.known(AmplitudeScale.LINEAR);
        Decision<Signal> signal = Decision.known(Signal.DISPLACEMENT);
        if (against.isEmpty()) {
            AmplitudeChoice amplitude = new AmplitudeChoice(y.value(), preamble);
            centre = CentreChoice.of(x.value(), xUnit.value().size(), y.value(), preamble, given.centre());
            scale = amplitude.scale(given.scale());
            signal = amplitude.signal(given.signal());
        } else {
            yUnit = new UnitChoice(y.value(), Optional.empty(), Control.Y_UNIT).decide(given.yUnit(), preamble);
        }
        return new Interpretation(number, table, given, against, x, xUnit, centre, y, yUnit, scale, signal);
    }

    /** The same rows as a reference sweep, with another column as y. A reference has no signal, and is never divided by ω. */
    Interpretation asReference(Decision<Column> column, Decision<AmplitudeScale> written) {
        Decision<ColumnUnit> unit = Decision.known(column.value().unit());
        Decision<Signal> none = Decision.known(Signal.DISPLACEMENT);
        return new Interpretation(tableNumber, table, given, against, x, xUnit, centre, column, unit, written, none);
    }

    /** Turns a point that was read into one of the signal. An acceleration becomes a velocity when it is divided by ω. */
    public UnaryOperator<Sample> toSignal() {
        if (signal.value() != Signal.VELOCITY
                || !AmplitudeChoice.isAcceleration(y.value().heading())) {
            return UnaryOperator.identity();
        }
        return read -> {
            double omega = 2 * Math.PI * read.x();
            return new Sample(read.x(), read.y() / omega, read.phase() - 90, read.error() / omega);
        };
    }

    String xNoun() {
        return against.map(Input::noun).orElse("frequency");
    }

    public boolean isSweep() {
        return against.isEmpty();
    }

    List<Decision<?>> decisions() {
        return List.of(xTransform(), tableNumber, x, xUnit, centre, y, yUnit, scale, signal);
    }

    /** Turns a value of x into one in its unit, with a sentence if that is more than taking it as it is. */
    Decision<DoubleUnaryOperator> xTransform() {
        Column column = x.value();
        if (against.isPresent() && column.role() == ColumnRole.DIAMETER) {
            return Decision.known(value -> value / 2, "The radius is half of " + column.label() + ".");
        }
        // Larger values are frequencies themselves, under a name that only tells how they are spaced.
        double largest = column.heading().says(LOGARITHM) ? new ColumnTrend(column).max() : Double.NaN;
        if (largest < 25 && (largest > 10 || column.heading().says(NATURAL))) {
            return Decision.assumed(Math::exp, column.label() + " was read as a natural logarithm.");
        } else if (largest <= 10) {
            return Decision.assumed(
                    value -> Math.pow(10, value), column.label() + " was read as a logarithm to base 10.");
        }
        return Decision.known(DoubleUnaryOperator.identity());
    }
}
