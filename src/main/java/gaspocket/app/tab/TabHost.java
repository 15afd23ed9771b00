package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.ToolBarOverflowGuard;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.WindowContext;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.physics.Mode;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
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
public final class TabHost extends BorderPane {
    private static final Executor SOLVER = LatestJobRunner.thread("solver");

    private final WindowContext context;
    private final ToolBar strip = new ToolBar();

    private final Map<Settings.Tab, List<Node>> extraTools = new EnumMap<>(Settings.Tab.class);
    private final Map<Settings.Tab, TabView> built = new EnumMap<>(Settings.Tab.class);
    private final LatestJobRunner solver = new LatestJobRunner(SOLVER, Platform::runLater);
    private final ReadOnlyObjectWrapper<@Nullable Session> solved = new ReadOnlyObjectWrapper<>();

    private final List<Runnable> onOutcome = new ArrayList<>();
    private int requests;

    public TabHost(WindowContext context) {
        this.context = context;
        List<Option<Settings.Tab>> options = Arrays.stream(Settings.Tab.values())
                .map(tab -> new Option<>(tab, Controls.capitalised(EnumNames.of(tab)), tab.purpose()))
                .toList();
        SegmentedButton tabs = Controls.segmentedButtons(context, Settings.TAB, options);
        tabs.getStyleClass().add("tabs");

        strip.getStyleClass().add("tab-strip");
        setTop(strip);
        setMinSize(0, 0);
        strip.getItems().addAll(tabs, Controls.spacer());
        context.editor().watch(FigureName::shownBy, figure -> ToolBarOverflowGuard.closeOverflow(strip));
        context.editor().watch(Settings.TAB, tab -> {
            showTools();
            setCenter(current().node());
        });
        context.editor().watch(Function.identity(), this::solve);
    }

    /** Adds controls that the window owns to the tools of one tab. */
    public void addTools(Settings.Tab tab, Node... tools) {
        extraTools.computeIfAbsent(tab, missing -> new ArrayList<>()).addAll(List.of(tools));
        showTools();
    }

    private void showTools() {
        strip.getItems().remove(2, strip.getItems().size());
        strip.getItems().addAll(extraTools.getOrDefault(context.editor().get(Settings.TAB), List.of()));
        strip.getItems().addAll(current().tools());
    }

    /** The open tab. Each is built when it is first opened. */
    public TabView current() {
        return built.computeIfAbsent(context.editor().get(Settings.TAB), tab -> switch (tab) {
            case MODES -> new ModesTab(context);
            case PIT -> new PitTab(context, this::solveAgain);
            case RESPONSE -> new ResponseTab(context, this::solveAgain);
            case ARRAY -> new ArrayTab(context);
            case PAPER -> new PaperTab(context);
        });
    }

    public ReadOnlyBooleanProperty busy() {
        return solver.busy();
    }

    /** The session whose result was last handed to the views. */
    public ReadOnlyObjectProperty<@Nullable Session> solved() {
        return solved.getReadOnlyProperty();
    }

    /** Calls a listener after each outcome is handed to the views, which can be several times for one session. */
    public void addOutcomeListener(Runnable listener) {
        onOutcome.add(listener);
    }

    public void resetZoom() {
        built.values()
                .forEach(tab -> tab.views().forEach(view -> {
                    view.axisZoom().resetZoom();
                    view.repaint();
                }));
    }

    /** The open tab's zoomed axes, by their ids. */
    public Map<String, AxisRange> zoomed() {
        Map<String, AxisRange> ranges = new HashMap<>();
        current().views().forEach(view -> ranges.putAll(view.axisZoom().zoomed()));
        return ranges;
    }

    /** Zooms these axes of the open tab, and no others. */
    public void zoomTo(Map<String, AxisRange> ranges) {
        current().views().forEach(view -> {
            view.axisZoom().zoomTo(ranges);
            view.repaint();
        });
    }

    /** Solves the present session again, for a tab whose own state has changed. */
    private void solveAgain() {
        solve(context.editor().session());
    }

    private void solve(Session session) {
        TabView tab = current();
        submit(tab, session, () -> tab.solve(context.request(session)));
    }

    private void submit(TabView tab, Session session, Supplier<TabView.Outcome> job) {
        int request = ++requests;

        solver.submit(
                () -> {
                    TabView.Outcome outcome = job.get();
                    String kappa = session.get(Settings.THERMAL) ? kappa(session) : "";
                    return () -> {
                        context.messages().kappa.set(kappa);
                        show(tab, session, outcome);
                        outcome.refinement()
                                .filter(next -> request == requests)
                                .ifPresent(next -> submit(tab, session, next.next()));
                    };
                },
                sentence -> show(tab, session, tab.refusal(sentence)));
    }

    /** The complex index that heat conduction gives mode 0. */
    private static String kappa(Session session) {
        try {
            Mode mode = SolveRequest.forScreen(session).solver().mode(session.pocket(), 0);
            Complex index = mode.isOverdamped() ? Complex.NaN : mode.polytropicIndex();
            return index.isNaN()
                    ? "none"
                    : Numbers.format(index.getReal(), 4) + " + " + Numbers.format(index.getImaginary(), 2) + " i";
        } catch (UserFacingException noModes) {
            return "none";
        }
    }

    private void show(TabView tab, Session session, TabView.Outcome outcome) {
        context.clock().follow(outcome.motions());
        context.clock().configure(session);
        context.messages()
                .progress
                .set(outcome.refinement().map(TabView.Refinement::progress).orElse(""));
        context.messages().warnings.set(outcome.warnings());
        for (int i = 0; i < outcome.figures().size(); i++) {
            tab.views().get(i).show(outcome.figures().get(i));
        }
        outcome.show().run();
        solved.set(session);
        onOutcome.forEach(Runnable::run);
    }
}
