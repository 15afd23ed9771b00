package gaspocket.study.sampling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Tells the edges of a map across which the mode's label jumps to another branch from those along which ζ only changes quickly. */
record MapJumps(MapGrid grid, MapSampler.Source source) {
    /** How often a suspect is halved. */
    private static final int HALVINGS = 3;

    /** At a jump, the gentler half changes by less than this share of the steeper. Over a square root it is 0.41, and over a slope 1. */
    private static final double LOPSIDED = 0.4;

    /** The edges over which ζ changes by a jump more than it does over the edges before and after them. */
    List<MapGrid.Edge> suspects() {
        List<MapGrid.Edge> suspects = new ArrayList<>();
        for (int row = 0; row <= grid.cells(); row++) {
            for (int column = 0; column <= grid.cells(); column++) {
                for (MapGrid.Edge edge :
                        List.of(new MapGrid.Edge(column, row, false), new MapGrid.Edge(column, row, true))) {
                    if (excess(edge) > BendRefinement.JUMP) {
                        suspects.add(edge);
                    }
                }
            }
        }
        return suspects;
    }

    /** The change in the logarithm of ζ over an edge; NaN if one of its ends has no value. */
    private Complex step(MapGrid.Edge edge) {
        return grid.holds(edge.column(), edge.row()) && grid.holds(edge.endColumn(), edge.endRow())
                ? grid.at(edge.endColumn(), edge.endRow())
                        .logZeta()
                        .subtract(grid.at(edge.column(), edge.row()).logZeta())
                : Complex.NaN;
    }

    private double excess(MapGrid.Edge edge) {
        Complex step = step(edge);
        double before = step.subtract(step(edge.shifted(-1))).abs();
        double after = step.subtract(step(edge.shifted(1))).abs();
        if (Double.isNaN(before)) {
            return Double.isNaN(after) ? step.abs() : after;
        }
        return Double.isNaN(after) ? before : Math.min(before, after);
    }

    /** Follows the steeper half of a suspect, and solves its middle each time. */
    boolean isJump(MapGrid.Edge edge) {
        double from = 0;
        double to = 1;
        Complex start = grid.at(edge.column(), edge.row()).logZeta();
        Complex end = grid.at(edge.endColumn(), edge.endRow()).logZeta();

        Complex gentler = Complex.ZERO;
        for (int i = 0; i < HALVINGS; i++) {
            double share = (from + to) / 2;
            Complex middle = source.at(
                            (edge.column() + (edge.upward() ? 0 : share)) / grid.cells(),
                            (edge.row() + (edge.upward() ? share : 0)) / grid.cells())
                    .logZeta();
            if (middle.isNaN()) {
                // The mode ends within the edge, so its two ends are not on one branch.
                return true;
            }
            boolean inFirstHalf =
                    middle.subtract(start).abs() > end.subtract(middle).abs();
            gentler = inFirstHalf ? end.subtract(middle) : middle.subtract(start);
            if (inFirstHalf) {
                to = share;
                end = middle;
            } else {
                from = share;
                start = middle;
            }
        }
        Complex steeper = end.subtract(start);
        return steeper.subtract(gentler).abs() > BendRefinement.JUMP && gentler.abs() < LOPSIDED * steeper.abs();
    }
}
