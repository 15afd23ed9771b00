package gaspocket.study.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Samples a map from coarse to fine. Each pass halves the cells. It solves the new nodes of a cell in which the map bends, jumps or
 * ends, and interpolates those of any other. A last pass finds the {@link MapJumps}. The map that results does not depend on how the
 * work is divided into steps. An instance is immutable.
 */
public final class MapSampler {
    /** The cells along a side in the first pass, in the last pass that solves every node, and in the finished map. */
    private static final int FIRST_CELLS = 8;

    private static final int EVEN_CELLS = 16;
    private static final int LAST_CELLS = 128;

    /** How far a straight line across a cell of the last pass may be estimated to miss, in the level or in the logarithm of ζ. It keeps the map within 1 %. */
    private static final double TOLERANCE = 0.003;

    /** A step ends after this long, so that it does not hold up the next input. It looks at the clock after each batch. */
    private static final long STEP_NANOS = 60_000_000;

    private static final int BATCH = 32;

    /** What is mapped. */
    @FunctionalInterface
    public interface Source {
        /** At two shares of the sides, from 0 to 1. */
        MapGrid.Node at(double across, double up);
    }

    private final Source source;
    private final MapGrid grid;
    private final Optional<Pass<?>> pass;

    /**
     * Work that leads to the next grid.
     *
     * @param done the results of the first tasks
     */
    private record Pass<T>(List<Supplier<T>> tasks, List<T> done, Function<List<T>, MapSampler> finish) {
        MapSampler stepOf(MapSampler sampler) {
            long end = System.nanoTime() + STEP_NANOS;
            List<T> results = new ArrayList<>(done);
            do {
                results.addAll(
                        tasks.subList(results.size(), Math.min(tasks.size(), results.size() + BATCH)).parallelStream()
                                .map(Supplier::get)
                                .toList());
            } while (results.size() < tasks.size() && System.nanoTime() < end);
            return results.size() == tasks.size()
                    ? finish.apply(results)
                    : new MapSampler(sampler.source, sampler.grid, Optional.of(new Pass<>(tasks, results, finish)));
        }
    }

    private MapSampler(Source source, MapGrid grid, Optional<Pass<?>> pass) {
        this.source = source;
        this.grid = grid;
        this.pass = pass;
    }

    /** With the first pass solved. */
    public static MapSampler coarse(Source source) {
        int side = FIRST_CELLS + 1;
        MapGrid.Node[] nodes = IntStream.range(0, side * side)
                .parallel()
                .mapToObj(index -> solve(source, FIRST_CELLS, index))
                .toArray(MapGrid.Node[]::new);
        return after(source, new MapGrid(FIRST_CELLS, nodes, List.of()));
    }

    private static MapGrid.Node solve(Source source, int cells, int index) {
        return source.at((double) (index % (cells + 1)) / cells, (double) Math.floorDiv(index, cells + 1) / cells);
    }

    private static MapSampler after(Source source, MapGrid grid) {
        return new MapSampler(
                source,
                grid,
                Optional.of(grid.cells() < LAST_CELLS ? halving(source, grid) : searchForJumps(source, grid)));
    }

    private static Pass<MapGrid.Node> halving(Source source, MapGrid coarse) {
        int cells = 2 * coarse.cells();
        int[] wanted = nodesToSolve(coarse).stream().toArray();
        List<Supplier<MapGrid.Node>> tasks = Arrays.stream(wanted)
                .<Supplier<MapGrid.Node>>mapToObj(index -> () -> solve(source, cells, index))
                .toList();
        return new Pass<>(tasks, List.of(), solved -> {
            MapGrid.Node[] nodes = new MapGrid.Node[(cells + 1) * (cells + 1)];
            Arrays.setAll(nodes, index -> {
                int found = Arrays.binarySearch(wanted, index);
                return found >= 0 ? solved.get(found) : interpolated(coarse, index % (cells + 1), index / (cells + 1));
            });
            return after(source, new MapGrid(cells, nodes, List.of()));
        });
    }

    private static Pass<Optional<MapGrid.Edge>> searchForJumps(Source source, MapGrid grid) {
        MapJumps jumps = new MapJumps(grid, source);
        List<Supplier<Optional<MapGrid.Edge>>> tasks = jumps.suspects().stream()
                .<Supplier<Optional<MapGrid.Edge>>>map(
                        edge -> () -> Optional.of(edge).filter(jumps::isJump))
                .toList();
        return new Pass<>(
                tasks,
                List.of(),
                found -> new MapSampler(
                        source,
                        grid.withJumps(found.stream().flatMap(Optional::stream).toList()),
                        Optional.empty()));
    }

    /** The new nodes of each rough cell, by their index in the finer lattice. */
    private static BitSet nodesToSolve(MapGrid coarse) {
        int side = 2 * coarse.cells() + 1;
        BitSet wanted = new BitSet();
        for (int row = 0; row < coarse.cells(); row++) {
            for (int column = 0; column < coarse.cells(); column++) {
                if (coarse.cells() < EVEN_CELLS || isRough(coarse, column, row)) {
                    int middle = (2 * row + 1) * side + 2 * column + 1;
                    IntStream.of(middle - side, middle - 1, middle, middle + 1, middle + side)
                            .forEach(wanted::set);
                }
            }
        }
        return wanted;
    }

    /** A node of the finer lattice, from the one, two or four of the coarse lattice that lie around it. */
    private static MapGrid.Node interpolated(MapGrid coarse, int column, int row) {
        IntFunction<MapGrid.Node> inRow =
                coarseRow -> coarse.at(column / 2, coarseRow).halfwayTo(coarse.at((column + 1) / 2, coarseRow));
        return inRow.apply(row / 2).halfwayTo(inRow.apply((row + 1) / 2));
    }

    /**
     * A wide cell can hide a whole wave between its corners. So before the last pass it has to be the straighter, and so have the cells
     * around it.
     */
    private static boolean isRough(MapGrid grid, int column, int row) {
        MapGrid.Node first = grid.at(column, row);
        if (!Stream.of(grid.at(column + 1, row), grid.at(column, row + 1), grid.at(column + 1, row + 1))
                .allMatch(first::isOfSameKindAs)) {
            return true;
        }
        double tolerance = TOLERANCE * 2 * grid.cells() / LAST_CELLS;
        int around = 2 * grid.cells() < LAST_CELLS && first.missing().isEmpty() ? 1 : 0;
        for (int up = row - around; up <= row + 1 + around; up++) {
            for (int across = column - around; across <= column + 1 + around; across++) {
                if (grid.holds(across, up) && miss(grid, across, up, 1, 0) + miss(grid, across, up, 0, 1) > tolerance) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * How far a straight line between neighbouring nodes misses, near one node and in one direction. That is an eighth of the second
     * difference. It is unknown, and so infinite, where a value has a neighbour with none.
     */
    private static double miss(MapGrid grid, int column, int row, int right, int up) {
        MapGrid.Node node = grid.at(column, row);
        if (node.missing().isPresent()
                || !grid.holds(column - right, row - up)
                || !grid.holds(column + right, row + up)) {
            return 0;
        }
        MapGrid.Node before = grid.at(column - right, row - up);
        MapGrid.Node after = grid.at(column + right, row + up);
        if (before.missing().isPresent() || after.missing().isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        MapGrid.Node chord = before.halfwayTo(after);
        return Math.max(
                        Math.abs(chord.level() - node.level()),
                        chord.logZeta().subtract(node.logZeta()).abs())
                / 4;
    }

    /** The finest grid that is whole. */
    public MapGrid grid() {
        return grid;
    }

    public boolean isComplete() {
        return pass.isEmpty();
    }

    /** With one more step of the work done. */
    public MapSampler refined() {
        return pass.map(work -> work.stepOf(this)).orElse(this);
    }
}
