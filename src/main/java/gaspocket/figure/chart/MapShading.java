package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.study.sampling.MapGrid;
import java.util.BitSet;

/** The position on the colour bar, from 0 to 1, of any point of a map. It is asked for every pixel, so it keeps its own arrays. */
final class MapShading {
    private final int cells;
    private final double[] ofNodes;
    private final BitSet cellsWithJump = new BitSet();

    MapShading(ColourMap map, AxisRange range) {
        MapGrid grid = map.grid();
        cells = grid.cells();
        ofNodes = new double[(cells + 1) * (cells + 1)];
        for (int row = 0; row <= cells; row++) {
            for (int column = 0; column <= cells; column++) {
                int index = row * (cells + 1) + column;
                ofNodes[index] = range.position(map.valueOf(grid.at(column, row).level()));
                cellsWithJump.set(index, grid.hasJump(column, row));
            }
        }
    }

    /**
     * At a point that is given in nodes. It is NaN where the nodes with no value weigh more than the others, so a region's edge runs
     * between its nodes and its neighbours'. Beside a jump it is the nearest node's, so that no colour blends across.
     */
    double at(double x, double y) {
        if (x < 0 || x > cells || y < 0 || y > cells) {
            return Double.NaN;
        }
        int column = Math.min((int) x, cells - 1);
        int row = Math.min((int) y, cells - 1);
        int first = row * (cells + 1) + column;
        boolean nearest = cellsWithJump.get(first);
        double right = nearest ? Math.rint(x - column) : x - column;
        double above = nearest ? Math.rint(y - row) : y - row;
        double sum = 0;
        double weights = 0;
        for (int corner = 0; corner < 4; corner++) {
            double position = ofNodes[first + corner % 2 + corner / 2 * (cells + 1)];
            if (!Double.isNaN(position)) {
                double weight = (corner % 2 == 0 ? 1 - right : right) * (corner < 2 ? 1 - above : above);
                sum += weight * position;
                weights += weight;
            }
        }
        return weights < 0.5 ? Double.NaN : sum / weights;
    }
}
