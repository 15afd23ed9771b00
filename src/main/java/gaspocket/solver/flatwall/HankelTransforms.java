package gaspocket.solver.flatwall;

import gaspocket.numerics.Bessel;

/** A list of Hankel transforms, each a Bessel function of k times a factor that does not oscillate. */
interface HankelTransforms {
    int count();

    /** The order of the Bessel function in transform n. */
    double order(int n);

    /** The rest of transform n. */
    double factor(int n, double k);

    /** A wavenumber beyond which every transform is a regular, decaying oscillation. */
    double regularFrom();

    /** Every transform at k &gt; 0. Orders are whole or half numbers. */
    default double[] at(double k) {
        double[] highest = {-1, -1};
        for (int n = 0; n < count(); n++) {
            int half = order(n) % 1 == 0 ? 0 : 1;
            highest[half] = Math.max(highest[half], order(n));
        }
        double[] whole = Bessel.sequence(k, 0, (int) highest[0] + 1);
        double[] halves = highest[1] < 0 ? whole : Bessel.sequence(k, 0.5, (int) highest[1] + 1);
        double[] values = new double[count()];
        for (int n = 0; n < values.length; n++) {
            values[n] = (order(n) % 1 == 0 ? whole : halves)[(int) order(n)] * factor(n, k);
        }
        return values;
    }
}
