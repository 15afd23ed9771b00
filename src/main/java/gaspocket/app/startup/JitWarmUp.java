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

/**
 * Simulates a drag of Oh off screen in the first idle seconds, so that the code is JIT-compiled and the boundary
 * layer's cache is filled before the user's first real drag. It stops as soon as the session changes.
 */
public final class JitWarmUp {
    private static final long DELAY_MILLIS = 700;
    private static final int STEPS = 120;

    private JitWarmUp() {}

    public static void start(SessionEditor editor) {
        Session session = editor.session();
        AtomicBoolean idle = new AtomicBoolean(true);
        editor.watch(Function.identity(), now -> idle.compareAndSet(true, now.equals(session)));
        CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS, LatestJobRunner.thread("warm-up"))
                .execute(() -> {
                    for (int step = 0; step < STEPS && idle.get(); step++) {
                        play(session.with(
                                PocketInput.OH,
                                SliderRange.of(PocketInput.OH, session.pocket()).value(step / (STEPS - 1.0))));
                    }
                });
    }

    private static void play(Session session) {
        Figure charts = ModeCharts.of(ModesResult.solve(SolveRequest.forScreen(session)), ModeQuantity.values());
        new ExportPage(
                        new Drawing(charts, Movie.loop(charts, 0), List.of()),
                        new PageSize(640, 220, 96),
                        Map.of(),
                        SolveRequest.forScreen(session))
                .image();
    }
}
