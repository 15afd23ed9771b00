package gaspocket.solver.bulge;

/**
 * The functions of one coordinate that are not zero at one place, with their first two derivatives. The splines come first,
 * and then the factors of the shapes' ψₙ.
 */
final class Factors {
    /** The number of each function, rising. */
    final int[] numbers;

    final double[] values;
    final double[] slopes;
    final double[] bends;
    int count;

    Factors(int most) {
        numbers = new int[most];
        values = new double[most];
        slopes = new double[most];
        bends = new double[most];
    }

    void add(int number, double value, double slope, double bend) {
        numbers[count] = number;
        values[count] = value;
        slopes[count] = slope;
        bends[count++] = bend;
    }
}
