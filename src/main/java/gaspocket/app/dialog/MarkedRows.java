package gaspocket.app.dialog;

import gaspocket.figure.paint.Hotspot;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.RowPoints;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.MeasuredPoint;
import gaspocket.study.session.MeasuredTrace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What became of each row of a table, for the card to mark. Rows are known by their numbers in the file.
 *
 * @param taken the rows that are read
 * @param leftOut the rows that could be read and are not
 * @param columns the numbers of the columns that are read
 * @param points those of both kinds of row that can be drawn
 */
record MarkedRows(BitSet taken, BitSet leftOut, Set<Integer> columns, List<RowPoint> points) {
    record RowPoint(int row, MeasuredPoint point) {}

    /** While a question is open, no row has a point yet, and only the user's own choices are marked. */
    static MarkedRows of(DataTable table, CellChoice cells, Optional<Column> x) {
        MarkedRows marks = new MarkedRows(
                new BitSet(), new BitSet(), x.stream().map(Column::number).collect(Collectors.toSet()), List.of());
        IntStream.range(0, table.rows())
                .map(table.places()::number)
                .forEach(number -> (cells.leavesOut(number) ? marks.leftOut : marks.taken).set(number));
        return marks;
    }

    static MarkedRows of(Interpretation how) {
        RowPoints rows = RowPoints.of(how);
        UnaryOperator<Sample> toSignal = how.toSignal();
        Set<Integer> columns = rows.columns().stream().map(Column::number).collect(Collectors.toSet());
        MarkedRows marks = new MarkedRows(new BitSet(), new BitSet(), columns, new ArrayList<>());
        for (int row = 0; row < how.table().rows(); row++) {
            if (rows.fault(row).isEmpty()) {
                int number = how.table().places().number(row);
                (rows.isLeftOut(row) ? marks.leftOut : marks.taken).set(number);
                Sample point = toSignal.apply(rows.point(row));
                if (MeasuredTrace.canHold(point)) {
                    marks.points.add(new RowPoint(number, new MeasuredPoint(point.x(), point.y(), point.error())));
                }
            }
        }
        return marks;
    }

    /** By rising x. */
    List<MeasuredPoint> pointsLeftOut() {
        return points.stream()
                .filter(each -> leftOut.get(each.row))
                .map(RowPoint::point)
                .sorted(Comparator.comparingDouble(MeasuredPoint::x))
                .toList();
    }

    /** The row whose point is nearest to a place on a chart, if any is within {@code reach}. All are in units of the canvas. */
    Optional<Integer> rowAt(Hotspot.Graph graph, double x, double y, double reach) {
        ToDoubleFunction<RowPoint> distance =
                each -> Math.hypot(graph.canvasX(each.point.x()) - x, graph.canvasY(each.point.y()) - y);
        return points.stream()
                .filter(each -> distance.applyAsDouble(each) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(RowPoint::row);
    }

    /** A choice with one row left out if it is taken, or taken if it is left out. Any other row changes nothing. */
    CellChoice toggled(CellChoice cells, int row) {
        Map<Integer, Boolean> picked = new HashMap<>(cells.picked());
        if (picked.remove(row) == null && (taken.get(row) || leftOut.get(row))) {
            picked.put(row, leftOut.get(row));
        }
        return new CellChoice(cells.ranges(), Map.copyOf(picked));
    }
}
