package gaspocket.solver.streaming;

import gaspocket.numerics.BSplines;
import gaspocket.solver.spline.LiquidMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * A mean flow on a mesh of triangles that follows the boundary, where ψ is exactly 0. A streamline is a level line of ψ on it. So it closes
 * exactly and cannot cross a boundary, which no integration in time would promise.
 */
public final class StreamlineMesh {
    /** The step to each of a node's six neighbours, anticlockwise. A direction is an index into this. */
    private static final List<Node> AROUND =
            List.of(new Node(1, 0), new Node(1, 1), new Node(0, 1), new Node(-1, 0), new Node(-1, -1), new Node(0, -1));

    /** How many cells of the mesh a cell of the splines becomes, each way. */
    private static final int SPLIT = 4;

    private final LiquidMap map;
    private final double[] ps;
    private final double[] qs;

    /** By row and column. */
    private final float[][] rs;

    private final float[][] zs;
    private final float[][] psis;
    private final float[][] speeds;

    /** A rectangle of the map. */
    record Box(double fromP, double toP, double fromQ, double toQ) {}

    /** A node of the mesh, by column and row; or the step from one node to another. */
    private record Node(int i, int j) {}

    StreamlineMesh(MeanFlow flow) {
        map = flow.map();
        ps = subdivided(map.inP());
        qs = subdivided(map.inQ());
        rs = new float[qs.length][ps.length];
        zs = new float[qs.length][ps.length];
        psis = new float[qs.length][ps.length];
        speeds = new float[qs.length][ps.length];
        for (int j = 0; j < qs.length; j++) {
            for (int i = 0; i < ps.length; i++) {
                MeanFlow.Value value = flow.atPlace(ps[i], qs[j]);
                rs[j][i] = (float) value.r();
                zs[j][i] = (float) value.z();
                psis[j][i] = isInside(i, j) ? (float) value.psi() : 0;
                speeds[j][i] = Double.isFinite(value.speed()) ? (float) value.speed() : 0;
            }
        }
    }

    /**
     * Whether a node is inside the liquid, and not on its boundary. Of the four cells around it, only the one at
     * greater p and lesser q is tested: if any of them is solid, that one is.
     */
    private boolean isInside(int i, int j) {
        return i > 0
                && j > 0
                && i < ps.length - 1
                && j < qs.length - 1
                && map.isLiquid(map.inP().intervalOf(ps[i]), map.inQ().intervalOf(qs[j - 1]));
    }

    static double[] subdivided(BSplines splines) {
        return IntStream.rangeClosed(0, SPLIT * splines.intervals())
                .mapToDouble(k -> splines.knot(k / SPLIT)
                        + (splines.knot(k / SPLIT + 1) - splines.knot(k / SPLIT)) * (k % SPLIT) / SPLIT)
                .distinct()
                .toArray();
    }

    /** The cells around the node of greatest |ψ| that is no further from the wall's centre than a reach. */
    Box aroundStrongest(double reach) {
        int column = 1;
        int row = 1;
        for (int j = 1; j < qs.length - 1; j++) {
            for (int i = 1; i < ps.length - 1; i++) {
                if (rs[j][i] < reach && zs[j][i] < reach && Math.abs(psis[j][i]) > Math.abs(psis[row][column])) {
                    column = i;
                    row = j;
                }
            }
        }
        return new Box(ps[column - 1], ps[column + 1], qs[row - 1], qs[row + 1]);
    }

    /** The streamline through a point, with its time 0 there; empty outside the liquid, and where that stands still. */
    public Optional<Streamline> through(double r, double z) {
        return through(r, z, Double.POSITIVE_INFINITY);
    }

    /** The same, for times from 0 to {@code duration} only. Most tracers are slow, and need little of their streamline. */
    public Optional<Streamline> through(double r, double z, double duration) {
        return map.locate(Math.max(r, 1e-5), z).flatMap(found -> {
            int i = cellOf(ps, found.p());
            int j = cellOf(qs, found.q());
            double across = Math.min(1, (found.p() - ps[i]) / (ps[i + 1] - ps[i]));
            double up = Math.min(1, (found.q() - qs[j]) / (qs[j + 1] - qs[j]));
            // The cell's diagonal parts it in two triangles, and this is the corner of the one that holds the point.
            Node corner = across > up ? new Node(i + 1, j) : new Node(i, j + 1);
            double level = (1 - Math.max(across, up)) * psis[j][i]
                    + Math.abs(across - up) * psis[corner.j][corner.i]
                    + Math.min(across, up) * psis[j + 1][i + 1];
            return traceFrom(List.of(new Node(i, j), corner, new Node(i + 1, j + 1)), level, duration)
                    .map(line -> line.startedNear(r, z));
        });
    }

    private static int cellOf(double[] nodes, double x) {
        int found = Arrays.binarySearch(nodes, x);
        return Math.max(0, Math.min(nodes.length - 2, found >= 0 ? found : -found - 2));
    }

    /** Starts on an edge of the triangle that the level crosses. */
    private Optional<Streamline> traceFrom(List<Node> triangle, double level, double duration) {
        for (Node low : triangle) {
            for (Node high : triangle) {
                if (level != 0 && psis[low.j][low.i] <= level && psis[high.j][high.i] > level) {
                    int direction = AROUND.indexOf(new Node(high.i - low.i, high.j - low.j));
                    return Optional.of(trace(low.i, low.j, direction, level, duration, (i, j) -> {}));
                }
            }
        }
        return Optional.empty();
    }

    /** Every closed streamline of a level, for a drawing. */
    public List<Streamline> atLevel(double level) {
        List<Streamline> lines = new ArrayList<>();
        boolean[][] crossed = new boolean[qs.length][ps.length];
        for (int j = 0; j < qs.length; j++) {
            for (int i = 0; i + 1 < ps.length; i++) {
                if (psis[j][i] <= level && psis[j][i + 1] > level && !crossed[j][i]) {
                    lines.add(trace(
                            i, j, 0, level, Double.POSITIVE_INFINITY, (column, row) -> crossed[row][column] = true));
                }
            }
        }
        return lines;
    }

    /**
     * Follows a level from the edge that leaves a node below it in one of the six directions. The liquid keeps the higher ψ on its right.
     *
     * @param onRowEdge told of each edge that is crossed in direction 0
     */
    private Streamline trace(
            int column, int row, int direction, double level, double duration, BiConsumer<Integer, Integer> onRowEdge) {
        Streamline.Builder line = new Streamline.Builder(level);
        int i = column;
        int j = row;
        int k = direction;
        do {
            int highI = i + AROUND.get(k).i;
            int highJ = j + AROUND.get(k).j;
            double share = (level - psis[j][i]) / ((double) psis[highJ][highI] - psis[j][i]);
            line.add(
                    rs[j][i] + share * (rs[highJ][highI] - rs[j][i]),
                    zs[j][i] + share * (zs[highJ][highI] - zs[j][i]),
                    speeds[j][i] + share * (speeds[highJ][highI] - speeds[j][i]));
            if (line.lasts(duration)) {
                return line.open();
            }
            if (k == 0) {
                onRowEdge.accept(i, j);
            }
            // The third corner of the next triangle replaces the end of the edge that is on its own side of the level.
            Node ahead = AROUND.get((k + 1) % 6);
            if (psis[j + ahead.j][i + ahead.i] > level) {
                k = (k + 1) % 6;
            } else {
                i += ahead.i;
                j += ahead.j;
                k = (k + 5) % 6;
            }
        } while (i != column || j != row || k != direction);
        return line.closed();
    }
}
