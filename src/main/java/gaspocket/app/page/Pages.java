package gaspocket.app.page;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Notice;
import gaspocket.physics.Mode;
import gaspocket.study.Session;
import gaspocket.study.Settings;
import gaspocket.study.Study;
import gaspocket.units.Keys;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import org.apache.commons.math3.complex.Complex;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** The tabs, and the solver service behind them. Only the open tab is solved, and never on the FX thread. */
public final class Pages extends BorderPane {
    private static final Executor SOLVER = LatestJobRunner.thread("solver");

    private final WindowContext context;
    private final ToolBar strip = new ToolBar();

    private final Map<Settings.Page, List<Node>> extraTools = new EnumMap<>(Settings.Page.class);
    private final Map<Settings.Page, PageView> built = new EnumMap<>(Settings.Page.class);
    private final LatestJobRunner solver = new LatestJobRunner(SOLVER, Platform::runLater);
    private final ReadOnlyObjectWrapper<@Nullable Session> solved = new ReadOnlyObjectWrapper<>();

    public Pages(WindowContext context) {
        this.context = context;
        List<Option<Settings.Page>> options = Arrays.stream(Settings.Page.values())
                .map(page -> new Option<>(page, Controls.capitalised(Keys.of(page)), page.purpose()))
                .toList();
        SegmentedButton tabs = Controls.segmentedButtons(context, Settings.PAGE, options);
        tabs.getStyleClass().add("tabs");

        strip.getStyleClass().add("tab-strip");
        setTop(strip);
        setMinSize(0, 0);
        strip.getItems().addAll(tabs, Controls.spacer());
        context.editor().watch(Settings.PAGE, page -> {
            showTools();
            setCenter(current().node());
        });
        context.editor().watch(Function.identity(), this::solve);
    }

    /** Adds controls that the window owns to the tools of one tab. */
    public void addTools(Settings.Page page, Node... tools) {
        extraTools.put(page, List.of(tools));
        showTools();
    }

    private void showTools() {
        strip.getItems().remove(2, strip.getItems().size());
        strip.getItems().addAll(extraTools.getOrDefault(context.editor().get(Settings.PAGE), List.of()));
        strip.getItems().addAll(current().tools());
    }

    /** The open tab. Each is built when it is first opened. */
    public PageView current() {
        return built.computeIfAbsent(context.editor().get(Settings.PAGE), page -> switch (page) {
            case MODES -> new ModesPage(context);
            case PIT -> new PitPage(context);
            case RESPONSE -> new ResponsePage(context);
            case PAPER -> new PaperPage(context);
        });
    }

    public ReadOnlyBooleanProperty busy() {
        return solver.busy();
    }

    /** The session whose result was last handed to the views. */
    public ReadOnlyObjectProperty<@Nullable Session> solved() {
        return solved.getReadOnlyProperty();
    }

    public void resetZoom() {
        built.values()
                .forEach(page -> page.views().forEach(view -> {
                    view.axisZoom().resetZoom();
                    view.repaint();
                }));
    }

    private void solve(Session session) {
        PageView page = current();

        solver.submit(
                () -> {
                    PageView.Outcome outcome = page.solve(session);
                    String kappa = session.get(Settings.THERMAL) ? kappa(session) : "";
                    return () -> {
                        context.messages().kappa.set(kappa);
                        show(page, session, outcome);
                    };
                },
                sentence -> show(page, session, failure(page, sentence)));
    }

    /** The sentence takes the place of the figures, so that none stays beside inputs that it does not show. */
    private static PageView.Outcome failure(PageView page, String sentence) {
        List<Figure> figures = new ArrayList<>(Collections.nCopies(page.views().size(), new Notice("")));
        figures.set(0, new Notice(sentence));
        return new PageView.Outcome(figures, List.of(), List.of());
    }

    /** The complex index that heat conduction gives mode 0. */
    private static String kappa(Session session) {
        try {
            Mode mode = Study.forScreen(session).solver().mode(session.pocket(), 0);
            Complex index = mode.isOverdamped() ? Complex.NaN : mode.polytropicIndex();
            return index.isNaN()
                    ? "none"
                    : Numbers.format(index.getReal(), 4) + " + " + Numbers.format(index.getImaginary(), 2) + " i";
        } catch (UserFacingException noModes) {
            return "none";
        }
    }

    private void show(PageView page, Session session, PageView.Outcome outcome) {
        context.clock().follow(outcome.motions());
        context.clock().configure(session);
        context.messages().warnings.set(outcome.warnings());
        for (int i = 0; i < outcome.figures().size(); i++) {
            page.views().get(i).show(outcome.figures().get(i));
        }
        outcome.show().run();
        solved.set(session);
    }
}
