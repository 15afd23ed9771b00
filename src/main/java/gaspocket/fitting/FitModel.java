package gaspocket.fitting;

import gaspocket.errors.Amount;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Refusal;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.units.Quantity;
import java.util.List;

/** What a fit's points are. */
public sealed interface FitModel {
    /** An x for a sentence. */
    Amount place(double x);

    /** Amplitude against frequency. */
    record Sweep(RecordedSignal signal) implements FitModel {
        @Override
        public Amount place(double hertz) {
            return Quantity.FREQUENCY.amount(hertz, 5);
        }
    }

    /** A mode's frequency against an input. */
    record Frequencies(Input against, int mode) implements FitModel {
        public Frequencies {
            List<Input> offered = Input.offeredFor(Input.Use.MEASUREMENT);
            if (!offered.contains(against)) {
                throw Refusal.FIT_CANNOT_GO_AGAINST.exception(Input.either(offered));
            }
            InvalidInputException.requireWithin("The mode", mode, 0, Limits.HIGHEST_MODE);
        }

        /** The frequency in the pit of the point at an x. */
        double at(FittedPit pit, double x) {
            return pit.frequencyOf(mode).orElseThrow(() -> Refusal.FITTED_MODE_OVERDAMPED.exception(mode, place(x)));
        }

        @Override
        public Amount place(double x) {
            return against.amount(x);
        }
    }
}
