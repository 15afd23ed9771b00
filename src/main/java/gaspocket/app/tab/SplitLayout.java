package gaspocket.app.tab;

import gaspocket.app.model.Appearance;
import gaspocket.figure.view.Layout;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;

/** Two nodes that share a tab in a fixed proportion, whatever they hold. */
final class SplitLayout {
    private SplitLayout() {}

    /** The nodes of a view's panels, in their places. */
    static Node of(Layout layout, Node... panels) {
        return layout.<Node>build(number -> panels[number], SplitLayout::down, SplitLayout::across);
    }

    /** One above the other. */
    private static GridPane down(Node upper, double share, Node lower) {
        GridPane grid = grid(List.of(100.0), List.of(100 * share, 100 * (1 - share)));
        grid.addColumn(0, upper, lower);
        return grid;
    }

    /** Side by side. */
    static GridPane across(Node left, double share, Node right) {
        GridPane grid = grid(List.of(100 * share, 100 * (1 - share)), List.of(100.0));
        grid.addRow(0, left, right);
        return grid;
    }

    private static GridPane grid(List<Double> widths, List<Double> heights) {
        GridPane grid = new GridPane();
        for (double width : widths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(width);
            grid.getColumnConstraints().add(column);
        }
        for (double height : heights) {
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(height);
            grid.getRowConstraints().add(row);
        }
        grid.setMinSize(0, 0);
        return grid;
    }

    /** Gives the left part, which holds fields, a larger share while the interface is zoomed so far that they would be clipped. */
    static GridPane widenedWhenZoomed(Node across, Appearance appearance, double zoomedPercent) {
        GridPane split = (GridPane) across;
        DoubleProperty left = split.getColumnConstraints().get(0).percentWidthProperty();
        left.bind(Bindings.when(appearance.zoom.greaterThan(1.45))
                .then(zoomedPercent)
                .otherwise(left.get()));
        split.getColumnConstraints().get(1).percentWidthProperty().bind(Bindings.subtract(100, left));
        return split;
    }

    /** A picture with its controls under it. */
    static Node over(Node picture, Node controls) {
        BorderPane pane = new BorderPane(picture, null, null, controls, null);
        pane.setMinSize(0, 0);
        return pane;
    }
}
