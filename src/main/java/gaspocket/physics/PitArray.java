package gaspocket.physics;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Refusal;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.solver.array.CollectivePattern;
import gaspocket.solver.array.Lattice;
import gaspocket.units.Quantity;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Equal pits on a lattice, and the collective pattern in which they swing. The pit in row i and column j sits at
 * pitch·(j, i), or on a hexagonal lattice at pitch·(j + (i mod 2)/2, i√3/2). Give it to {@link Solver#withArray}.
 */
public final class PitArray {
    final Lattice lattice;
    private final double pitch;
    private final int pattern;

    private PitArray(Lattice lattice, double pitch, int pattern) {
        InvalidInputException.requireWithin("The number of rows", lattice.rows(), 1, Limits.MAX_ROWS);
        InvalidInputException.requireWithin("The number of columns", lattice.columns(), 1, Limits.MAX_ROWS);
        if (!(pitch > 0 && pitch <= Input.PITCH.most())) {
            throw Refusal.PITCH_OUT_OF_RANGE.exception(Quantity.LENGTH.amount(pitch, 4));
        }
        this.lattice = lattice;
        this.pitch = pitch;
        this.pattern = InvalidInputException.requireWithin(
                "The pattern of this array", pattern, 0, CollectivePattern.available(lattice) - 1);
    }

    /** Up to 100 rows and 100 columns, a pitch in m apart, all in phase. */
    public static PitArray of(int rows, int columns, double pitch, boolean hexagonal) {
        return new PitArray(new Lattice(rows, columns, hexagonal), pitch, 0);
    }

    public PitArray withPitch(double other) {
        return new PitArray(lattice, other, pattern);
    }

    /** In the pattern with the k-th largest added mass, from 0 to {@link #patterns} − 1. Pattern 0 is all in phase. */
    public PitArray withPattern(int k) {
        return new PitArray(lattice, pitch, k);
    }

    public int rows() {
        return lattice.rows();
    }

    public int columns() {
        return lattice.columns();
    }

    public boolean isHexagonal() {
        return lattice.hexagonal();
    }

    /** The distance between neighbours' centres, in m. */
    public double pitch() {
        return pitch;
    }

    public int pattern() {
        return pattern;
    }

    /** How many patterns can be asked for: one for each pit, or above 900 pits the first 50. */
    public int patterns() {
        return CollectivePattern.available(lattice);
    }

    /** How far a pit swings in the pattern, from −1 to 1. */
    public double amplitude(int row, int column) {
        return CollectivePattern.of(lattice, pattern).amplitude(pit(row, column));
    }

    /** The pattern's eigenvalue g of the matrix 1/d, with distances d in the pocket's radii. */
    public double coupling(Pocket pocket) {
        return CollectivePattern.of(lattice, pattern).eigenvalue() / pitchOverRadius(pocket);
    }

    int pit(int row, int column) {
        return InvalidInputException.requireWithin("The row", row, 0, rows() - 1) * columns()
                + InvalidInputException.requireWithin("The column", column, 0, columns() - 1);
    }

    double pitchOverRadius(Pocket pocket) {
        return (lattice.count() > 1 ? Input.PITCH.checkIn(pitch, pocket.values()) : pitch)
                / pocket.get(Parameter.RADIUS);
    }

    void requireNoOverlap(Pocket pocket) {
        CavityOverlap.requireClear(pocket.values(pitch), lattice.count());
    }

    /** The array's diagonal in wavelengths of sound, at a dimensionless ω. */
    double wavelengths(Pocket pocket, double omega) {
        return lattice.diagonal() * pitchOverRadius(pocket) * omega * pocket.mach() / (2 * Math.PI);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PitArray that
                && lattice.equals(that.lattice)
                && pitch == that.pitch
                && pattern == that.pattern;
    }

    @Override
    public int hashCode() {
        return Objects.hash(lattice, pitch, pattern);
    }

    @Override
    public String toString() {
        return "PitArray[" + rows() + " × " + columns() + (isHexagonal() ? ", hexagonal, " : ", ")
                + Quantity.LENGTH.format(pitch, 4) + " apart, pattern " + pattern + "]";
    }
}
