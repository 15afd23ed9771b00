package gaspocket.app.export;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.model.WindowContext;
import gaspocket.app.tab.TabHost;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.io.export.CopiedPicture;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.io.export.SceneDeck;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what to export, at what size and to where. The export runs as a background job, so the window stays
 * responsive.
 */
public final class ExportDialog {
    /** The sidebar has room for this many warnings of the scenes. */
    private static final int MOST_WARNINGS = 2;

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

    /** Opens at a figure of the open tab. */
    public void open() {
        open(subject -> false);
    }

    /** Opens at the scenes, of which there must be some. */
    public void openAtScenes() {
        open(ExportSubject.Scenes.class::isInstance);
    }

    /** A PDF or a web page takes its title from its file, so that file is named after the saved lecture. */
    private ExportSubject scenes() {
        return new ExportSubject.Scenes(context.documents()
                .nameOf(context.editor().get(Settings.SCENES))
                .orElse("lecture"));
    }

    private void open(Predicate<ExportSubject> wanted) {
        stopSweep.run();
        Session session = context.editor().session();
        List<ExportSubject> subjects = new ArrayList<>();
        tabHost.current().exports(session).forEach(name -> subjects.add(new ExportSubject.OneFigure(name)));
        if (!session.get(Settings.SCENES).isEmpty()) {
            subjects.add(scenes());
        }
        form().offer(subjects, subjects.stream().filter(wanted).findFirst());
        Button save = Controls.button(
                "export-save", "Save", "Write the file", () -> form().order().ifPresent(this::save));
        save.setDefaultButton(true);
        Button copy = Controls.button(
                "export-copy",
                "Copy",
                "Put the picture on the clipboard, as a PNG",
                () -> form().order().ifPresent(order -> {
                    overlay.close();
                    copy(order.subject(), order.size());
                }));
        overlay.open("Export", form(), form().first(), Controls.shownWhen(copy, form().canCopy()), save);
    }

    /** Puts the open tab on the clipboard, at the size of a slide. */
    public void copyTab() {
        ExportSubject tab =
                new ExportSubject.OneFigure(FigureName.shownBy(context.editor().session()));
        copy(tab, tab.size(PagePreset.SLIDE));
    }

    private ExportForm form() {
        if (form == null) {
            form = new ExportForm(context, tabHost::zoomed);
        }
        return form;
    }

    private void save(ExportForm.Order order) {
        Path path = form().file().path();
        if (order.subject() instanceof ExportSubject.Scenes) {
            SceneDeck deck = new SceneDeck(SolveRequest.forFile(context.editor().session()), order.size(), path);
            write(order, deck.files(), progress -> shortened(deck.write(progress)));
        } else {
            Supplier<ExportPage> picture = page(order.subject(), order.size());
            write(order, List.of(path), progress -> {
                ExportPage page = picture.get();
                order.format().write(page, path, progress);
                return order.format().warnings(page);
            });
        }
    }

    /** Each scene shows its own warnings again when it is opened. */
    static List<Reason> shortened(List<Reason> warnings) {
        int more = warnings.size() - MOST_WARNINGS;
        return more <= 1
                ? warnings
                : Stream.concat(warnings.stream().limit(MOST_WARNINGS), Stream.of(Note.MORE_WARNINGS.of(more)))
                        .toList();
    }

    /** Writes some files once the user agrees to replace any that exist. {@code writer} reports its progress and returns warnings. */
    private void write(ExportForm.Order order, List<Path> files, Function<DoubleConsumer, List<Reason>> writer) {
        String saved = "Saved " + files.get(0)
                + (files.size() > 1 ? " to " + files.get(files.size() - 1).getFileName() : "");
        String name = String.valueOf(form().file().path().getFileName());
        Runnable start = () -> {
            overlay.close();
            context.messages().showInfo("");
            context.job()
                    .start(
                            "Writing " + name,
                            progress -> {
                                List<Reason> warnings = writer.apply(progress);
                                return () -> context.messages().showOutcome(saved, warnings);
                            },
                            sentence -> {
                                open(order.subject()::equals);
                                form().file().refuse(sentence);
                            });
        };
        form().file()
                .firstToConfirm(files)
                .ifPresentOrElse(file -> overlay.askToReplace(String.valueOf(file.getFileName()), start), start);
    }

    private void copy(ExportSubject figure, PageSize size) {
        Supplier<ExportPage> picture = page(figure, size);
        context.job()
                .start(
                        "Copying",
                        progress -> {
                            ExportPage page = picture.get();
                            CopiedPicture copied = new CopiedPicture(page);
                            List<Reason> warnings = ExportFormat.PNG.warnings(page);
                            return () -> {
                                PictureClipboard.put(copied);
                                context.messages().showOutcome("The picture is on the clipboard.", warnings);
                            };
                        },
                        context.messages()::showError);
    }

    /** Returns a supplier, so that the caller can do the solving off the FX thread. */
    private Supplier<ExportPage> page(ExportSubject figure, PageSize size) {
        SolveRequest request = SolveRequest.forFile(context.editor().session());
        Map<String, AxisRange> zoomed = tabHost.zoomed();
        return () -> figure.page(request, size, zoomed);
    }
}
