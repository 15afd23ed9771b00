package gaspocket.app.startup;

import gaspocket.app.model.LatestJobRunner;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.figure.Drawing;
import gaspocket.figure.modes.ModeCharts;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Movie;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** A drag of Oh off screen. Without it, the first real drag lags about twice as much. */
public final class DragWarmUp {
    private static final long DELAY_MILLIS = 500;
    private static final int STEPS = 220;

    private DragWarmUp() {}

    private static void paintOnce(Session session) {
        SolveRequest request = SolveRequest.forScreen(session);
        Figure charts = ModeCharts.of(ModesResult.solve(request), ModeQuantity.values());
        new ExportPage(
                        new Drawing(charts, Movie.loop(charts, 0), List.of()),
                        new PageSize(640, 220, 96),
                        Map.of(),
                        request)
                .image();
    }

    /** Goes along the slider of Oh in the first idle seconds, which fills the boundary layer's cache. Any edit stops it. */
    public static void start(SessionEditor editor) {
        Session session = editor.session();
        AtomicBoolean idle = new AtomicBoolean(true);
        editor.watch(Function.identity(), now -> idle.compareAndSet(true, now.equals(session)));
        CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, LatestJobRunner.thread("warm-up"))
                .execute(() -> {
                    for (int step = 0; step < STEPS && idle.get(); step++) {
                        paintOnce(session.with(
                                PocketInput.OH,
                                SliderRange.of(PocketInput.OH, session.pocket()).value(step / (STEPS - 1.0))));
                    }
                });
    }
}
