package gaspocket.app.lecture;

import gaspocket.app.control.FxImages;
import gaspocket.app.model.LatestJobRunner;
import gaspocket.io.ErrorLog;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.numerics.BoundedCache;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.image.Image;

/** Small pictures of scenes, drawn in the background and only while they are wanted. For the FX thread only. */
public final class SceneThumbnails {
    /** Twice the size at which they are shown, for dense screens. */
    private static final int WIDTH = 192;

    private static final Executor PAINTER = LatestJobRunner.thread("thumbnails");

    private final BoundedCache<Key, CompletableFuture<Image>> images = new BoundedCache<>(LectureScene.MAX_COUNT);

    private final Function<Key, Image> painter;

    record Key(LectureScene scene, boolean dark) {}

    public SceneThumbnails() {
        this(SceneThumbnails::draw);
    }

    SceneThumbnails(Function<Key, Image> painter) {
        this.painter = painter;
    }

    /** Calls {@code show} with the picture once there is one. One that failed is tried again when it is next asked for. */
    public void request(LectureScene scene, boolean dark, Consumer<Image> show) {
        Key key = new Key(scene.withCaption("").withSweep(false), dark);
        if (images.get(key, this::start).isCompletedExceptionally()) {
            images.put(key, start(key));
        }
        CompletableFuture<Image> image = images.get(key, this::start);
        showWhenPainted(image, show);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // start() logs a failure, and the scene then has no picture
    private static void showWhenPainted(CompletableFuture<Image> image, Consumer<Image> show) {
        image.thenAcceptAsync(show, image.isDone() ? Runnable::run : Platform::runLater);
    }

    private CompletableFuture<Image> start(Key key) {
        return CompletableFuture.supplyAsync(() -> painter.apply(key), PAINTER).whenComplete((image, failure) -> {
            if (failure != null) {
                ErrorLog.report(Objects.requireNonNullElse(failure.getCause(), failure));
            }
        });
    }

    private static Image draw(Key key) {
        FigureStyle bare = FigureStyle.INITIAL
                .withParts(true, false, false, false)
                .withGround(key.dark ? FigureStyle.Ground.DARK : FigureStyle.Ground.WHITE);
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL.with(Settings.FIGURE_STYLE, bare));
        return FxImages.of(ExportPage.ofScene(key.scene, request, new PageSize(1280, 720, 96))
                .thumbnail(WIDTH));
    }
}
