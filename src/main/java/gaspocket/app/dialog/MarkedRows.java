package gaspocket.app.dialog;

import gaspocket.figure.paint.Hotspot;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.Interpretation;
import gaspocket.io.data.RowPoints;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.RowPlaces;
import gaspocket.numerics.fit.Sample;
import gaspocket.physics.MeasuredPoint;
import gaspocket.study.session.MeasuredTrace;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What became of each row of a table, for the card to mark. Rows are known by their numbers in the file.
 *
 * @param taken the rows that are read
 * @param leftOut the rows that could be read and are not
 * @param columns the numbers of the columns that are read
 * @param points gives those of both kinds of row that can be drawn. They may be millions, so they are not kept
 */
record MarkedRows(BitSet taken, BitSet leftOut, Set<Integer> columns, Supplier<Stream<RowPoint>> points) {
    record RowPoint(int row, Sample point) {}

    /** While a question is open, no row has a point yet, and only the user's own choices are marked. */
    static MarkedRows of(DataTable table, CellChoice cells, Optional<Column> x) {
        MarkedRows marks = new MarkedRows(
                new BitSet(), new BitSet(), x.stream().map(Column::number).collect(Collectors.toSet()), Stream::empty);
        IntStream.range(0, table.rows())
                .map(table.places()::number)
                .forEach(number -> (cells.leavesOut(number) ? marks.leftOut : marks.taken).set(number));
        return marks;
    }

    static MarkedRows of(Interpretation how) {
        RowPoints rows = RowPoints.of(how);
        UnaryOperator<Sample> toSignal = how.toSignal();
        Set<Integer> columns = rows.columns().stream().map(Column::number).collect(Collectors.toSet());
        RowPlaces places = how.table().places();
        int[] faultless = IntStream.range(0, how.table().rows())
                .filter(row -> rows.fault(row).isEmpty())
                .toArray();
        MarkedRows marks = new MarkedRows(
                new BitSet(),
                new BitSet(),
                columns,
                () -> IntStream.of(faultless)
                        .mapToObj(row -> new RowPoint(places.number(row), toSignal.apply(rows.point(row))))
                        .filter(each -> MeasuredTrace.canHold(each.point)));
        IntStream.of(faultless)
                .forEach(row -> (rows.isLeftOut(row) ? marks.leftOut : marks.taken).set(places.number(row)));
        return marks;
    }

    /** By rising x. */
    List<MeasuredPoint> pointsLeftOut() {
        return points.get()
                .filter(each -> leftOut.get(each.row))
                .map(each -> new MeasuredPoint(each.point.x(), each.point.y(), each.point.error()))
                .sorted(Comparator.comparingDouble(MeasuredPoint::x))
                .toList();
    }

    /** The row whose point is nearest to a place on a chart, if any is within {@code reach}. All are in units of the canvas. */
    Optional<Integer> rowAt(Hotspot.Graph graph, double x, double y, double reach) {
        ToDoubleFunction<RowPoint> distance =
                each -> Math.hypot(graph.canvasX(each.point.x()) - x, graph.canvasY(each.point.y()) - y);
        return points.get()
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
