package gaspocket.study.sampling;

import gaspocket.errors.Reason;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The values of a map on a square lattice, with the reason wherever one is missing. Node (0, 0) is the lower left corner. An instance
 * is not changed once {@link MapSampler} has handed it out.
 */
public final class MapGrid {
    private final int cells;
    private final Node[] nodes;
    private final List<Edge> jumps;
    private final BitSet cellsWithJump = new BitSet();

    /**
     * What is known at a point.
     *
     * @param level the value, or its logarithm if that is what is interpolated
     * @param logZeta the logarithm of the mode's dimensionless ζ, by which a jump of its label is told
     * @param missing why there is no value
     */
    public record Node(double level, Complex logZeta, Optional<Reason> missing) {
        public static Node missing(Reason reason) {
            return new Node(Double.NaN, Complex.NaN, Optional.of(reason));
        }

        /** Whether both have a value, or both lack one for the same reason. */
        boolean isOfSameKindAs(Node other) {
            return missing.isEmpty()
                    ? other.missing.isEmpty()
                    : other.missing.filter(missing.get()::isLike).isPresent();
        }

        /** The node halfway to another of the same kind. */
        Node halfwayTo(Node other) {
            return missing.isPresent()
                    ? this
                    : new Node(
                            (level + other.level) / 2,
                            logZeta.add(other.logZeta).divide(2),
                            missing);
        }
    }

    /** The edge from a node to its neighbour on the right, or to the one above. */
    public record Edge(int column, int row, boolean upward) {
        public int endColumn() {
            return upward ? column : column + 1;
        }

        public int endRow() {
            return upward ? row + 1 : row;
        }

        /** The edge so many further along the same line. */
        Edge shifted(int by) {
            return upward ? new Edge(column, row + by, true) : new Edge(column + by, row, false);
        }

        /** The four edges of the cell whose lower left node is given. */
        public static List<Edge> around(int column, int row) {
            return List.of(
                    new Edge(column, row, false),
                    new Edge(column + 1, row, true),
                    new Edge(column, row + 1, false),
                    new Edge(column, row, true));
        }
    }

    /** The nodes are listed row by row. */
    MapGrid(int cells, Node[] nodes, List<Edge> jumps) {
        this.cells = cells;
        this.nodes = nodes;
        this.jumps = jumps;
        for (Edge edge : jumps) {
            int index = edge.row * (cells + 1) + edge.column;
            cellsWithJump.set(index);
            // The edge is also the right side of the cell to its left, or the top of the one below.
            if (edge.upward ? edge.column > 0 : edge.row > 0) {
                cellsWithJump.set(index - (edge.upward ? 1 : cells + 1));
            }
        }
    }

    MapGrid withJumps(List<Edge> found) {
        return new MapGrid(cells, nodes, found);
    }

    /** The number of cells along each side. There is one more node. */
    public int cells() {
        return cells;
    }

    public Node at(int column, int row) {
        return nodes[row * (cells + 1) + column];
    }

    boolean holds(int column, int row) {
        return column >= 0 && column <= cells && row >= 0 && row <= cells;
    }

    /** The edges across which the mode's label jumps. */
    public List<Edge> jumps() {
        return jumps;
    }

    /** Whether the cell with this lower left node has four values, and no jump between them. */
    public boolean isWhole(int column, int row) {
        return !Double.isNaN(at(column, row).level
                        + at(column + 1, row).level
                        + at(column, row + 1).level
                        + at(column + 1, row + 1).level)
                && !hasJump(column, row);
    }

    /** Whether the label jumps along a side of the cell with this lower left node. */
    public boolean hasJump(int column, int row) {
        return cellsWithJump.get(row * (cells + 1) + column);
    }

    /** The level at two shares of the sides, from 0 to 1. It is NaN outside the map, and in a cell that is not whole. */
    public double levelAt(double across, double up) {
        if (!(across >= 0 && across <= 1 && up >= 0 && up <= 1)) {
            return Double.NaN;
        }
        int column = Math.min((int) (across * cells), cells - 1);
        int row = Math.min((int) (up * cells), cells - 1);
        double right = across * cells - column;
        double above = up * cells - row;
        return !isWhole(column, row)
                ? Double.NaN
                : (1 - above) * ((1 - right) * at(column, row).level + right * at(column + 1, row).level)
                        + above * ((1 - right) * at(column, row + 1).level + right * at(column + 1, row + 1).level);
    }

    /** Of every node that has a value. */
    public DoubleSummaryStatistics levels() {
        return Arrays.stream(nodes)
                .mapToDouble(Node::level)
                .filter(level -> !Double.isNaN(level))
                .summaryStatistics();
    }

    /**
     * The nodes that lack a value for one reason.
     *
     * @param reason that of the node that lies deepest in the region, whose column and row are given
     * @param depth how many rows that node lies from the region's edge. A column counts as a third of a row, since words are wide
     */
    public record Region(Reason reason, int column, int row, double depth) {}

    /** One for each reason. */
    public List<Region> regions() {
        return Reason.firstOfEach(Arrays.stream(nodes)
                        .flatMap(node -> node.missing.stream())
                        .distinct())
                .stream()
                .map(this::regionOf)
                .toList();
    }

    public boolean isMissingFor(Reason reason, int column, int row) {
        return at(column, row).missing.filter(reason::isLike).isPresent();
    }

    /** The depth of each node is found in one pass from each of two opposite corners. */
    private Region regionOf(Reason reason) {
        int side = cells + 3;
        double[] depths = new double[side * side];
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                int index = (row + 1) * side + column + 1;
                depths[index] = isMissingFor(reason, column, row)
                        ? Math.min(depths[index - 1] + 1 / 3.0, depths[index - side] + 1)
                        : 0;
            }
        }
        Region deepest = new Region(reason, 0, 0, 0);
        for (int row = cells; row >= 0; row--) {
            for (int column = cells; column >= 0; column--) {
                int index = (row + 1) * side + column + 1;
                depths[index] =
                        Math.min(depths[index], Math.min(depths[index + 1] + 1 / 3.0, depths[index + side] + 1));
                if (depths[index] > deepest.depth) {
                    deepest = new Region(at(column, row).missing.orElseThrow(), column, row, depths[index]);
                }
            }
        }
        return deepest;
    }
}
