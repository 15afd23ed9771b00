package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.FigureView;
import gaspocket.app.control.ToolBarOverflowGuard;
import gaspocket.app.model.FramePacer;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.UserMessages;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.TextWarnings;
import gaspocket.figure.UnusedZooms;
import gaspocket.figure.layout.MessageFigure;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.Hand;
import gaspocket.figure.view.View;
import gaspocket.figure.view.Views;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.FollowedMode;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

/** The tabs, and the solver service behind them. Only the open view is solved, and never on the FX thread. */
public final class TabHost extends BorderPane {
    private static final Executor SOLVER = LatestJobRunner.threads("solver");

    /** A drag that has not moved for this long is at rest. */
    private static final long REST_NANOS = 120_000_000;

    private final WindowContext context;
    private final ToolBar strip = new ToolBar();

    private final Map<Settings.Tab, List<Node>> extraTools = new EnumMap<>(Settings.Tab.class);
    private final Map<Settings.Tab, TabView> built = new EnumMap<>(Settings.Tab.class);
    private final Map<TabView, Session> lastShown = new HashMap<>();
    private final FramePacer starts = new FramePacer(this::mayStart);
    private final LatestJobRunner solver =
            new LatestJobRunner(job -> starts.execute(() -> SOLVER.execute(job)), Platform::runLater);
    private final ReadOnlyObjectWrapper<@Nullable Session> solved = new ReadOnlyObjectWrapper<>();

    private final List<Runnable> onOutcome = new ArrayList<>();

    /** The strip is kept out of what is dimmed, because a ToolBar in JavaFX 21 loses its spacing when an ancestor is restyled. */
    private final BorderPane openTab = new BorderPane();

    private final StalePictures stale = new StalePictures(openTab);
    private int requests;
    private long lastChange;

    /** Whether the newest job only refines the last result. */
    private boolean refining;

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
        setCenter(openTab);
        openTab.setId("open-tab");
        openTab.setMinSize(0, 0);
        strip.getItems().addAll(tabs, Controls.spacer());
        context.editor().watch(FigureName::shownBy, figure -> ToolBarOverflowGuard.closeOverflow(strip));
        context.editor().watch(Settings.TAB, tab -> {
            showTools();
            openTab.setCenter(current().node());
        });
        // Listeners run in order, so the work of the view that is left is cancelled before that of the new one is
        // submitted.
        context.editor().watch(View::shownBy, view -> {
            solver.cancel();
            context.messages().remarks.set(List.of());
            if (!showsAlike(lastShown.get(current()), context.editor().session())) {
                lastShown.remove(current());
                current().clear(view);
            }
        });
        context.editor().watch(Function.identity(), this::solve);
    }

    /** Whether the pictures of one session may stand in for those of another while they are solved: the same ones, but for their numbers. */
    private static boolean showsAlike(@Nullable Session old, Session next) {
        return old != null
                && View.shownBy(old) == View.shownBy(next)
                && Stream.of(Settings.TRACE, Settings.MODE_ALONE, Settings.ENLARGED, Settings.MODE_GRID)
                        .allMatch(setting -> old.get(setting).equals(next.get(setting)));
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
            case MODES -> new ModesTab(context, this::solveAgain);
            case PIT -> new PitTab(context, this::solveAgain);
            case RESPONSE -> new ResponseTab(context, this::solveAgain);
            case ARRAY -> new ArrayTab(context);
            case PAPER -> new PaperTab(context);
        });
    }

    public ReadOnlyBooleanProperty busy() {
        return solver.busy();
    }

    /** Whether the present session is solved to the end, and its pictures are on show. */
    public boolean isUpToDate() {
        return !busy().get() && current().views().stream().allMatch(FigureView::showsLatest);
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
        Hand hand = tab.hand();
        SolveRequest request = context.request(session).zoomedTo(tab.zoomsToSolve());
        stale.fallBehind();
        lastChange = System.nanoTime();
        refining = false;
        submit(tab, session, () -> Views.open(request, hand));
        starts.retry();
    }

    /**
     * Whether the next job may start. During a drag, a job that only refines the last result waits until the drag
     * rests. Meanwhile each ordinary solve refines, by one step, the curves that the drag has not changed.
     */
    private boolean mayStart() {
        return !refining || !context.editor().dragging().get() || System.nanoTime() - lastChange > REST_NANOS;
    }

    private void submit(TabView tab, Session session, Supplier<Composition> job) {
        int request = ++requests;
        solver.submit(
                () -> {
                    Composition solvedView = job.get();
                    Composition composition = solvedView
                            .withRemarks(TextWarnings.inWindow(session))
                            .withRemarks(UnusedZooms.inWindow(session, solvedView.whole()));
                    Optional<Answer<Complex>> kappa = kappa(session);
                    return () -> {
                        show(tab, session, composition, kappa);
                        composition
                                .refinement()
                                .filter(next -> request == requests)
                                .ifPresent(next -> {
                                    refining = true;
                                    submit(tab, session, next.next());
                                });
                    };
                },
                sentence -> show(
                        tab,
                        session,
                        Composition.blank(View.shownBy(session), new MessageFigure(sentence)),
                        Optional.empty()));
    }

    /** The complex index that heat conduction gives mode 0, if that is on. */
    private Optional<Answer<Complex>> kappa(Session session) {
        return session.get(Settings.THERMAL)
                ? Optional.of(Answer.of(() -> Resonances.requireRinging(
                                context.request(session).solver().mode(session.pocket(), 0))
                        .polytropicIndex()))
                : Optional.empty();
    }

    private void show(TabView tab, Session session, Composition composition, Optional<Answer<Complex>> kappa) {
        UserMessages messages = context.messages();
        context.clock().follow(composition.motions());
        context.clock().configure(session);
        messages.kappa.set(kappa);
        messages.progress.set(
                composition.refinement().map(Composition.Refinement::progress).orElse(""));
        messages.remarks.set(composition.remarks());
        messages.reasons.set(Optional.of(
                new UserMessages.ShownReasons(session, composition.outcome().reasons())));
        messages.followedDrive.set(composition
                .solved()
                .filter(result -> session.get(Settings.DRIVE_FOLLOWS) != FollowedMode.NONE)
                .map(result -> result.request().get(Settings.DRIVE))
                .orElse(Double.NaN));
        tab.show(composition);
        lastShown.put(tab, session);
        stale.renewed(session.equals(context.editor().session()));
        solved.set(session);
        onOutcome.forEach(Runnable::run);
    }
}
