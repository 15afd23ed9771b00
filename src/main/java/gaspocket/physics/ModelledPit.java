package gaspocket.physics;

import gaspocket.fitting.FittedPit;
import gaspocket.rules.Combination;
import gaspocket.rules.Input;
import gaspocket.sealed.Solubility;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A pocket with its solver, for a fit. The pocket is the effective one, whose κ is 1 under heat conduction. */
record ModelledPit(Solver solver, Pocket pocket) implements FittedPit {
    @Override
    public double get(Input input) {
        return pocket.values(solver.array().map(PitArray::pitch).orElse(Double.NaN))
                .get(input);
    }

    @Override
    public boolean isSphere() {
        return pocket.values().isSphere();
    }

    @Override
    public Solubility solubility() {
        return pocket.values().solubility();
    }

    @Override
    public FittedPit with(Input input, double value) {
        return input.is(Input.Trait.OF_ARRAY)
                ? new ModelledPit(solver.withArray(solver.array().orElseThrow().withPitch(value)), pocket)
                : new ModelledPit(solver, pocket.with(input, value));
    }

    @Override
    public FittedPit withTerms(int count) {
        return new ModelledPit(solver.withTerms(count), pocket);
    }

    @Override
    public Combination features() {
        return solver.features();
    }

    @Override
    public OptionalInt arraySize() {
        return solver.array().stream().mapToInt(array -> array.lattice.count()).findFirst();
    }

    @Override
    public FittedPit.Motion motionAt(double hertz) {
        Response response = solver.response(pocket, hertz / (pocket.rate() / (2 * Math.PI)));
        return new FittedPit.Motion(
                response.omega(),
                response.shape().elevation(0),
                response.shape().volumeChange());
    }

    @Override
    public OptionalDouble frequencyOf(int mode) {
        Mode solved = solver.withModes(Math.max(3, mode + 1)).mode(pocket, mode);
        return solved.isOverdamped() ? OptionalDouble.empty() : OptionalDouble.of(solved.frequency());
    }

    @Override
    public OptionalInt loudestMode() {
        return solver.loudest(pocket).stream().mapToInt(Mode::number).findFirst();
    }

    /** The response at rest and mode 0 are the easiest to solve, so what refuses them refuses everything. */
    @Override
    public void requireSolvable(boolean underSound) {
        if (underSound) {
            solver.withoutArray().response(pocket, 0);
        } else {
            solver.withoutArray().mode(pocket, 0);
        }
    }
}
