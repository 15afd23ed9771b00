package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.FxImages;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.TabHost;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to export, at what size and to where. The export runs as a background job, so the window stays
 * responsive.
 */
public final class ExportDialog {
    private final WindowContext context;
    private final TabHost tabHost;
    private final DialogOverlay overlay;
    private @Nullable ExportForm form;

    /** Nothing may change the session behind the dialog, or the file would differ from its preview. */
    private final Runnable stopSweep;

    public ExportDialog(WindowContext context, TabHost tabHost, DialogOverlay overlay, Runnable stopSweep) {
        this.stopSweep = stopSweep;
        this.context = context;
        this.tabHost = tabHost;
        this.overlay = overlay;
    }

    /** What to export: the figure, its page size and its format. */
    record ExportChoice(FigureName figure, PageSize size, ExportFormat format) {}

    public void open() {
        stopSweep.run();
        form().offer(tabHost.current().exports(context.editor().session()));
        show();
    }

    /** Puts the open tab on the clipboard, at the size of a slide. */
    public void copyTab() {
        FigureName figure = FigureName.shownBy(context.editor().session());
        copy(figure, PagePreset.SLIDE.size(figure));
    }

    private ExportForm form() {
        if (form == null) {
            form = new ExportForm(context.editor(), order -> picture(order.figure, order.size, false));
        }
        return form;
    }

    private void show() {
        Button save = Controls.button("export-save", "Save", "Write the file", this::save);
        save.setDefaultButton(true);
        Button copy = Controls.button(
                "export-copy",
                "Copy",
                "Put the picture on the clipboard",
                () -> form().order().ifPresent(order -> {
                    overlay.close();
                    copy(order.figure, order.size);
                }));
        overlay.open("Export", form(), form().first(), copy, save);
    }

    private void save() {
        form().order().ifPresent(order -> {
            Path path = form().file().path();
            if (form().file().needsOverwriteConfirmation()) {
                overlay.askToReplace(String.valueOf(path.getFileName()), () -> write(order, path));
            } else {
                write(order, path);
            }
        });
    }

    private void write(ExportChoice order, Path path) {
        Supplier<ExportPage> picture = picture(order.figure, order.size, true);
        overlay.close();
        context.messages().showInfo("");
        context.job()
                .start(
                        "Writing " + path.getFileName(),
                        progress -> {
                            ExportPage page = picture.get();
                            order.format.write(page, path, progress);
                            return () -> context.messages().showOutcome("Saved " + path, order.format.warnings(page));
                        },
                        sentence -> {
                            open();
                            form().file().refuse(sentence);
                        });
    }

    private void copy(FigureName figure, PageSize size) {
        Supplier<ExportPage> picture = picture(figure, size, true);
        context.job()
                .start(
                        "Copying",
                        progress -> {
                            Image image = FxImages.of(picture.get().image());
                            return () -> {
                                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                                context.messages().showInfo("The picture is on the clipboard.");
                            };
                        },
                        context.messages()::showError);
    }

    /** Returns a supplier, so that the caller can do the solving off the FX thread. */
    private Supplier<ExportPage> picture(FigureName figure, PageSize size, boolean exact) {
        Session session = context.editor().session();
        SolveRequest request = exact ? SolveRequest.forFile(session) : context.request(session);
        Map<String, AxisRange> zoomed = tabHost.zoomed();
        return () -> ExportPage.of(figure, request, size, zoomed);
    }
}
