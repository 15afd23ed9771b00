package gaspocket.app.dialog;

import atlantafx.base.theme.Styles;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.units.Numbers;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.collections.ObservableList;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Shows a table's cells and marks those that are read. It reports a click on a row, and a drag over cells. */
final class CellTable extends TableView<Integer> {
    private static final PseudoClass USED = PseudoClass.getPseudoClass("used");
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");
    private static final PseudoClass DRAGGED = PseudoClass.getPseudoClass("dragged");

    /** The width of a digit, and the room beside a cell's text, in points at the usual size of text. */
    private static final double DIGIT = 7.2;

    private static final double PADDING = 16;

    private final double scale;

    private final IntConsumer rowClicked;
    private final Consumer<CellRange> dragged;
    private final Timeline scrolling = new Timeline(new KeyFrame(Duration.millis(50), event -> scrollWithDrag()));
    private @Nullable ShownCells cells;
    private MarkedRows marks = new MarkedRows(new BitSet(), new BitSet(), Set.of(), Stream::empty);
    private @Nullable Place anchor;

    /** The cell that a drag has reached; null while no button is down on a cell. */
    private @Nullable Place reached;

    /** How far the mouse is below the rows, or if negative above them, in points. */
    private double overshoot;

    /** {@code column} counts from 1, and is 0 for the row's number. */
    private record Place(int index, int column) {}

    private final class MarkedCell extends TableCell<Integer, String> {
        private final ShownCells shown;
        private final int column;

        MarkedCell(ShownCells shown, int column) {
            this.shown = shown;
            this.column = column;
            getStyleClass().add(column == 0 ? "row-number" : "value");
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            mark();
        }

        void mark() {
            boolean filled = getIndex() >= 0 && getIndex() < shown.size();
            int row = filled ? shown.number(getIndex()) : 0;
            boolean read = column > 0 && marks.columns().contains(shown.columnNumber(column));
            setText(!filled ? null : column == 0 ? Integer.toString(row) : shown.text(getIndex(), column));
            pseudoClassStateChanged(USED, read && marks.taken().get(row));
            pseudoClassStateChanged(LEFT_OUT, marks.leftOut().get(row));
            pseudoClassStateChanged(
                    DRAGGED,
                    draggedRange()
                            .filter(range -> range.holdsRow(row) && range.holdsColumn(column))
                            .isPresent());
        }
    }

    /** {@code scale} is that of the window's text. Both listeners get rows by their numbers in the file. */
    CellTable(double scale, IntConsumer rowClicked, Consumer<CellRange> dragged) {
        this.scale = scale;
        this.rowClicked = rowClicked;
        this.dragged = dragged;
        setId("data-cells");
        setAccessibleText("The cells of the table");
        setAccessibleHelp(
                "Space leaves a row out, or takes it back. With several rows selected, it makes them the table.");
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        scrolling.setCycleCount(Animation.INDEFINITE);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        addEventFilter(MouseEvent.MOUSE_RELEASED, this::release);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressKey);
        sceneProperty().addListener((property, before, scene) -> scrolling.stop());
    }

    /** {@code scroll} brings the table's first row into view. */
    void show(DataTable table, MarkedRows newMarks, boolean scroll) {
        marks = newMarks;
        if (cells == null || !cells.isOf(table)) {
            ShownCells shown = new ShownCells(table);
            cells = shown;
            anchor = null;
            getColumns()
                    .setAll(IntStream.rangeClosed(0, shown.width())
                            .mapToObj(i -> column(shown, i))
                            .toList());
            setItems(indices(shown.size()));
        }
        if (scroll) {
            scrollTo(new ShownCells(table).headerIndex());
        }
        markCells();
    }

    /** Scrolls no further than is needed to show a row. */
    void reveal(int row) {
        if (cells != null && lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            rows.scrollTo(cells.indexOf(row));
        }
    }

    private TableColumn<Integer, String> column(ShownCells shown, int index) {
        TableColumn<Integer, String> column = new TableColumn<>(shown.title(index));
        column.setPrefWidth(scale * (PADDING + DIGIT * shown.characters(index)));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellFactory(same -> new MarkedCell(shown, index));
        return column;
    }

    /** The numbers from 0, which take no memory however many they are. */
    private static ObservableList<Integer> indices(int count) {
        return new ObservableListBase<>() {
            @Override
            public Integer get(int index) {
                return index;
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private void markCells() {
        for (Node node : lookupAll(".table-cell")) {
            if (node instanceof MarkedCell cell) {
                cell.mark();
            }
        }
    }

    private Optional<Place> placeOf(MouseEvent event) {
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .flatMap(node -> node instanceof MarkedCell cell
                        ? Stream.of(new Place(cell.getIndex(), cell.column))
                        : Stream.empty())
                .filter(place -> place.index >= 0 && place.index < getItems().size())
                .findFirst();
    }

    /** With Shift, the range starts where the last press did, as in a spreadsheet. */
    private void press(MouseEvent event) {
        placeOf(event).filter(place -> event.getButton() == MouseButton.PRIMARY).ifPresent(place -> {
            anchor = event.isShiftDown() && anchor != null ? anchor : place;
            reached = place;
            overshoot = 0;
            getSelectionModel().clearSelection();
            requestFocus();
            scrolling.play();
            event.consume();
        });
    }

    private void drag(MouseEvent event) {
        if (reached != null && lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            double y = rows.sceneToLocal(event.getSceneX(), event.getSceneY()).getY();
            overshoot = y - Numbers.clamp(y, 0, rows.getHeight());
            reached = placeOf(event).orElse(reached);
            markCells();
            event.consume();
        }
    }

    /** The further the mouse is outside, the faster the rows go by. */
    private void scrollWithDrag() {
        if (reached != null && overshoot != 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            double step = Math.signum(overshoot) * Math.ceil(Math.pow(Math.abs(overshoot) / 20, 3));
            reached = new Place(
                    (int) Numbers.clamp(reached.index + step, 0, getItems().size() - 1), reached.column);
            rows.scrollTo(reached.index);
            markCells();
        }
    }

    private void release(MouseEvent event) {
        if (reached != null && event.getButton() == MouseButton.PRIMARY) {
            scrolling.stop();
            finish(reached);
            event.consume();
        }
    }

    private void pressKey(KeyEvent event) {
        List<Integer> selected = getSelectionModel().getSelectedIndices();
        if (event.getCode() == KeyCode.SPACE && !selected.isEmpty()) {
            anchor = new Place(Collections.min(selected), 0);
            finish(new Place(Collections.max(selected), 0));
            event.consume();
        }
    }

    private void finish(Place end) {
        reached = end;
        Optional<CellRange> range = draggedRange();
        reached = null;
        markCells();
        range.ifPresentOrElse(
                dragged, () -> rowClicked.accept(Objects.requireNonNull(cells).number(end.index)));
    }

    /** Empty within one row. A table has two columns at least, so a drag along one column, or from the numbers, takes whole rows. */
    private Optional<CellRange> draggedRange() {
        if (cells == null || anchor == null || reached == null || anchor.index == reached.index) {
            return Optional.empty();
        }
        int left = Math.min(anchor.column, reached.column);
        int right = Math.max(anchor.column, reached.column);
        boolean wholeRows = left == right || anchor.column == 0 || !cells.hasGrid();
        return Optional.of(new CellRange(
                cells.number(Math.min(anchor.index, reached.index)),
                wholeRows ? 1 : Math.max(1, left),
                cells.number(Math.max(anchor.index, reached.index)),
                wholeRows ? CellChoice.END : right));
    }
}
