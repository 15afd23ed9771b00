package gaspocket.app.dialog;

import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.DataTable;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The first rows of a table's chosen columns, and of as many of its first columns as there is room for. */
final class TablePreview extends GridPane {
    private static final int ROWS = 3;
    private static final int COLUMNS = 6;

    TablePreview() {
        getStyleClass().add("table-preview");
    }

    void show(DataTable table, List<Column> chosen) {
        getChildren().clear();
        List<Column> shown = Stream.concat(chosen.stream(), table.columns().stream())
                .distinct()
                .limit(COLUMNS)
                .toList();
        for (Column column : table.columns().stream().filter(shown::contains).toList()) {
            int place = getColumnCount();
            for (int row = 0; row <= Math.min(ROWS, table.rows()); row++) {
                Label cell = new Label(
                        row == 0
                                ? ColumnForm.describe(column)
                                : Double.isNaN(column.get(row - 1)) || column.get(row - 1) == Column.UNCOMPUTED
                                        ? ""
                                        : Numbers.format(column.get(row - 1), 7));
                cell.setMaxWidth(Double.MAX_VALUE);
                cell.getStyleClass().add(chosen.contains(column) ? "chosen" : "news");
                if (row == 0) {
                    cell.getStyleClass().add("key");
                }
                setHgrow(cell, Priority.ALWAYS);
                add(cell, place, row);
            }
        }
    }
}
