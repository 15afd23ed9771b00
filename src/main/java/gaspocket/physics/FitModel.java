package gaspocket.physics;

import gaspocket.errors.NotConvergedException;
import gaspocket.units.Quantity;

/** What a fit's points are. */
sealed interface FitModel {

    /** An x for a sentence. */
    String place(double x);

    /** Amplitude against frequency. */
    record Sweep(Signal signal) implements FitModel {

        @Override
        public String place(double hertz) {
            return Quantity.FREQUENCY.format(hertz, 5);
        }
    }

    /** A mode's frequency against an input. */
    record Frequencies(Parameter against, int mode) implements FitModel {
        /** The frequency in the pocket of the point at an x. */
        double at(Solver solver, Pocket pocket, double x) {
            Mode solved = solver.withModes(Math.max(3, mode + 1)).mode(pocket, mode);
            if (solved.isOverdamped()) {
                throw new NotConvergedException("Mode " + mode + " is overdamped at " + place(x) + ".");
            }
            return solved.frequency();
        }

        @Override
        public String place(double x) {
            return against.row.format(x);
        }
    }
}
