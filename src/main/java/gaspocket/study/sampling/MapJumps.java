package gaspocket.study.sampling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Tells the edges of a map across which the mode's label jumps to another branch from those along which ζ only changes quickly. */
record MapJumps(MapGrid grid, MapSampler.Source source) {
    /** A jump is still there after an edge has been halved so often, while a slope or a square root has shrunk to under half. */
    private static final int HALVINGS = 3;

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
        for (int i = 0; i < HALVINGS; i++) {
            double share = (from + to) / 2;
            Complex middle = source.at(
                            (edge.column() + (edge.upward() ? 0 : share)) / grid.cells(),
                            (edge.row() + (edge.upward() ? share : 0)) / grid.cells())
                    .logZeta();
            if (middle.isNaN()) {
                // The mode ends within the edge, so its two ends are not on one branch.
                return true;
            } else if (middle.subtract(start).abs() > end.subtract(middle).abs()) {
                to = share;
                end = middle;
            } else {
                from = share;
                start = middle;
            }
        }
        return end.subtract(start).abs() > Math.max(BendRefinement.JUMP, 0.6 * excess(edge));
    }
}
