package gaspocket.figure.chart;

import gaspocket.study.sampling.MapGrid;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The lines along which a map has one level, by marching squares. They stop at any cell that has a jump or lacks a value. Points are in nodes of the grid. */
final class Contours {
    private final MapGrid grid;

    /** The cells that are whole, each by its lower left node, with the least and the greatest of its levels. */
    private final List<Cell> cells = new ArrayList<>();

    private record Cell(int column, int row, double least, double greatest) {}

    Contours(MapGrid grid) {
        this.grid = grid;
        for (int row = 0; row < grid.cells(); row++) {
            for (int column = 0; column < grid.cells(); column++) {
                if (grid.isWhole(column, row)) {
                    DoubleSummaryStatistics corners = new DoubleSummaryStatistics();
                    for (int corner = 0; corner < 4; corner++) {
                        corners.accept(
                                grid.at(column + corner % 2, row + corner / 2).level());
                    }
                    cells.add(new Cell(column, row, corners.getMin(), corners.getMax()));
                }
            }
        }
    }

    /** Each line of a level, as its points in order. A closed one ends where it starts. */
    List<List<Point2D>> at(double level) {
        Map<MapGrid.Edge, List<MapGrid.Edge>> links = new LinkedHashMap<>();
        for (Cell cell : cells) {
            if (cell.least < level && level <= cell.greatest) {
                // Four crossings make a saddle. A cell is a few pixels wide, so either way of pairing them will do.
                List<MapGrid.Edge> crossed = MapGrid.Edge.around(cell.column, cell.row).stream()
                        .filter(edge -> start(edge) < level != end(edge) < level)
                        .toList();
                for (int i = 0; i < crossed.size(); i++) {
                    links.computeIfAbsent(crossed.get(i), edge -> new ArrayList<>())
                            .add(crossed.get(i ^ 1));
                }
            }
        }
        // An open line must be followed from one of its ends, so those come first.
        List<List<Point2D>> lines = new ArrayList<>();
        for (MapGrid.Edge first : links.keySet().stream()
                .sorted(Comparator.comparingInt(edge -> linksOf(edge, links).size()))
                .toList()) {
            if (!linksOf(first, links).isEmpty()) {
                lines.add(follow(first, links, level));
            }
        }
        return lines;
    }

    private static List<MapGrid.Edge> linksOf(MapGrid.Edge edge, Map<MapGrid.Edge, List<MapGrid.Edge>> links) {
        return Objects.requireNonNull(links.get(edge));
    }

    /** It removes each link that it takes. */
    private List<Point2D> follow(MapGrid.Edge first, Map<MapGrid.Edge, List<MapGrid.Edge>> links, double level) {
        List<Point2D> points = new ArrayList<>(List.of(crossing(first, level)));
        for (MapGrid.Edge edge = first; !linksOf(edge, links).isEmpty(); ) {
            MapGrid.Edge next = linksOf(edge, links).remove(0);
            linksOf(next, links).remove(edge);
            points.add(crossing(next, level));
            edge = next;
        }
        return points;
    }

    private double start(MapGrid.Edge edge) {
        return grid.at(edge.column(), edge.row()).level();
    }

    private double end(MapGrid.Edge edge) {
        return grid.at(edge.endColumn(), edge.endRow()).level();
    }

    private Point2D crossing(MapGrid.Edge edge, double level) {
        double share = (level - start(edge)) / (end(edge) - start(edge));
        return new Point2D.Double(
                edge.column() + (edge.upward() ? 0 : share), edge.row() + (edge.upward() ? share : 0));
    }
}
