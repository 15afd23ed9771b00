package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.ValidatedField;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.FigureName;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.VBox;

/** The export dialog's fields for the size: a preset, and pixels or millimetres, whichever the format has. */
final class PageSizeForm extends VBox {
    /** The greatest printed side, in millimetres. A square of it is within the most pixels that a page may have. */
    private static final int LONGEST_SIDE = 400;

    private static final int SHORTEST_SIDE = 10;

    /** Its value is empty once a size has been typed. */
    private final ChoiceBox<Optional<PagePreset>> preset = Controls.choiceBox(
            "export-size",
            "Size",
            "Type is scaled to suit the size",
            chosen -> chosen.map(PagePreset::label).orElse("Custom"));

    private final List<Entry> entries = new ArrayList<>();
    private final Runnable onChange;
    private Function<PagePreset, PageSize> sizeOf = chosen -> chosen.size(FigureName.MODES);
    private PageSize size = sizeOf.apply(PagePreset.SLIDE);

    /** A field, the number that it shows of a size, and the formats that have that number. */
    private record Entry(
            ValidatedField field, Node row, ToDoubleFunction<PageSize> value, Predicate<ExportFormat> usedBy) {}

    PageSizeForm(Runnable onChange) {
        super(6);
        this.onChange = onChange;
        getChildren().add(Controls.row("Size", preset));
        preset.setOnAction(event -> refresh());
        Predicate<ExportFormat> inPixels = format -> !format.isVector();
        add(
                "width",
                "Width",
                "pixels",
                inPixels,
                PageSize::width,
                n -> new PageSize(whole(n), size.height(), size.dpi()));
        add(
                "height",
                "Height",
                "pixels",
                inPixels,
                PageSize::height,
                n -> new PageSize(size.width(), whole(n), size.dpi()));
        add(
                "dpi",
                "Resolution",
                "dpi",
                ExportFormat.PNG::equals,
                PageSize::dpi,
                n -> new PageSize(size.width(), size.height(), whole(n)));
        add(
                "width-mm",
                "Width",
                "mm",
                ExportFormat::isVector,
                PageSize::widthMm,
                mm -> PageSize.printed(side(mm), size.heightMm()));
        add(
                "height-mm",
                "Height",
                "mm",
                ExportFormat::isVector,
                PageSize::heightMm,
                mm -> PageSize.printed(size.widthMm(), side(mm)));
    }

    private static int whole(double number) {
        return (int) Math.round(Numbers.clamp(number, -1e9, 1e9));
    }

    private static double side(double mm) {
        InvalidInputException.requireWithin("A side in millimetres", whole(mm), SHORTEST_SIDE, LONGEST_SIDE);
        return mm;
    }

    private void add(
            String id,
            String name,
            String unit,
            Predicate<ExportFormat> usedBy,
            ToDoubleFunction<PageSize> value,
            DoubleFunction<PageSize> change) {
        ValidatedField field =
                new ValidatedField("export-" + id, name + " (" + unit + ")", name + ", in " + unit, text -> {
                    size = change.apply(Quantity.NUMBER.parse(name, text));
                    preset.setValue(Optional.empty());
                    refresh();
                });
        Node row = new VBox(6, Controls.row(name + " (" + unit + ")", field.field()), field.errorLabel());
        entries.add(new Entry(field, row, value, usedBy));
        getChildren().add(row);
    }

    /** Shows the fields of a format. Movies have presets of their own, so a change to or from one starts at the first. */
    void offer(ExportSubject subject, ExportFormat format) {
        sizeOf = subject::size;
        entries.forEach(entry -> Controls.setShown(entry.row, entry.usedBy.test(format)));
        List<Optional<PagePreset>> presets =
                PagePreset.suiting(format).stream().map(Optional::of).toList();
        if (!presets.equals(preset.getItems())) {
            preset.getItems().setAll(presets);
            preset.setValue(presets.get(0));
        }
        refresh();
    }

    /** Has the next offer start at the first preset. */
    void forget() {
        preset.getItems().clear();
    }

    private void refresh() {
        size = Objects.requireNonNullElse(preset.getValue(), Optional.<PagePreset>empty())
                .map(sizeOf)
                .orElse(size);
        entries.forEach(entry ->
                entry.field.show(Numbers.format(Math.rint(10 * entry.value.applyAsDouble(size)) / 10, 6)));
        onChange.run();
    }

    PageSize size() {
        return size;
    }
}
