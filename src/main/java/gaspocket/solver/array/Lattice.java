package gaspocket.solver.array;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Where the pits of an array sit. Pit number row·columns + column is at (column, row), with odd rows shifted if hexagonal. */
public record Lattice(int rows, int columns, boolean hexagonal) {
    public int count() {
        return rows * columns;
    }

    public double x(int pit) {
        return pit % columns + (hexagonal && pit / columns % 2 == 1 ? 0.5 : 0);
    }

    public double y(int pit) {
        return Math.floorDiv(pit, columns) * rowSpacing();
    }

    double rowSpacing() {
        return hexagonal ? Math.sqrt(3) / 2 : 1;
    }

    /** Steps along a row in one pitch, such that every pit is a whole number of steps from the first. */
    int stepsPerPitch() {
        return hexagonal && rows > 1 ? 2 : 1;
    }

    int step(int pit) {
        return (int) Math.round(x(pit) * stepsPerPitch());
    }

    /** The distance across so many rows and steps. */
    double distance(int rowsApart, int stepsApart) {
        return Math.hypot(rowsApart * rowSpacing(), (double) stepsApart / stepsPerPitch());
    }

    /** The distance between two pits. */
    double distanceBetween(int one, int other) {
        return Math.hypot(x(one) - x(other), y(one) - y(other));
    }

    /** A whole number that is equal for equal distances: their square, in steps. */
    int distanceKey(int rowsApart, int stepsApart) {
        return stepsApart * stepsApart + (stepsPerPitch() == 2 ? 3 : 1) * rowsApart * rowsApart;
    }

    /** The greatest distance between two pits. */
    public double diagonal() {
        return Math.max(
                distance(rows - 1, step(count() - 1)), rows > 1 ? distance(rows - 2, step(count() - 1 - columns)) : 0);
    }

    /** The mirrors that leave the array as it is, each as a map from a pit to its image. They commute. */
    List<IntUnaryOperator> mirrors() {
        IntUnaryOperator across = pit -> pit - pit % columns + columns - 1 - pit % columns;
        IntUnaryOperator down = pit -> (rows - 1 - pit / columns) * columns + pit % columns;
        return stepsPerPitch() == 1 ? List.of(across, down) : List.of(rows % 2 == 1 ? down : across.andThen(down));
    }
}
