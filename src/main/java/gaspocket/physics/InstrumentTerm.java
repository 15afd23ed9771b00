package gaspocket.physics;

import gaspocket.fitting.BenchTerm;

/**
 * What a bench may add to a sweep. With m the pit's complex {@link Signal}, G the gain and f₀ the geometric middle of the range, the
 * fitted curve is (f/f₀)<sup>s</sup> √(|G m + c|² + n²). The pit's peak is the largest |G m| at the points.
 */
public enum InstrumentTerm {
    /** The detector's noise n, as a share of the pit's peak. */
    FLOOR(BenchTerm.FLOOR),
    /** The part c of the drive that reaches the detector directly, by its size as a share of the pit's peak. */
    CROSSTALK(BenchTerm.CROSSTALK),
    /** The power s of the frequency with which the gain rises. */
    SLOPE(BenchTerm.SLOPE);

    final BenchTerm row;

    InstrumentTerm(BenchTerm row) {
        this.row = row;
    }

    /** Its name for people, such as "noise floor". */
    public String label() {
        return row.label();
    }
}
