package gaspocket.solver.equation;

import org.apache.commons.math3.complex.Complex;

/** A pit with no neighbours. Its load, −ζ³Ma/4, is radiation to first order in ωa/c. */
public record LonePit(double mach) implements Surroundings {
    public static final LonePit SILENT = new LonePit(0);

    @Override
    public Surroundings withMach(double other) {
        return new LonePit(other);
    }

    @Override
    public double addedMass() {
        return 0;
    }

    @Override
    public Load at(Complex zeta) {
        Complex square = zeta.multiply(zeta);
        Complex sound = square.multiply(-mach / 4);
        return new Load(
                sound.multiply(zeta), sound.multiply(3), square.multiply(zeta).divide(-4));
    }
}
