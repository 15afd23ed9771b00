package gaspocket.app.tab;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.AnimationClock;
import gaspocket.app.model.SceneGlide;
import gaspocket.app.model.SliderSweep;
import gaspocket.app.model.WindowContext;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.stage.Stage;

/** Drives the clock from the screen's pulses. It stops altogether when nothing moves or the window is minimised. */
public final class AnimationPlayer {
    /** The most that one frame advances the clock, in seconds. The rest of a longer stall is skipped. */
    private static final double LONGEST_STEP = 0.25;

    public final BooleanProperty playing;

    public final SliderSweep sweep;
    public final SceneGlide glide;

    private final AnimationClock clock;
    private final TabHost tabHost;
    private final Stage stage;
    private boolean running;
    private long last;
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long now) {
            double dt = last == 0 ? 0 : Math.min(LONGEST_STEP, (now - last) * 1e-9);
            last = now;
            glide.step(dt);
            sweep.step(dt);
            if (playing.get()) {
                clock.step(dt);
                redraw();
            }
        }
    };

    public AnimationPlayer(WindowContext context, TabHost tabHost, Stage stage) {
        clock = context.clock();
        playing = context.playing();
        sweep = new SliderSweep(context.editor(), tabHost::zoomed);
        glide = new SceneGlide(context.editor());
        this.tabHost = tabHost;
        this.stage = stage;
        Stream.of(playing, sweep.running(), glide.running(), stage.iconifiedProperty(), stage.showingProperty())
                .forEach(each -> each.addListener((property, before, after) -> startOrStop()));
        tabHost.addOutcomeListener(this::startOrStop);
    }

    public void toggle() {
        playing.set(!playing.get());
    }

    public void step() {
        playing.set(false);
        clock.stepOnce();
        redraw();
    }

    public void restart() {
        clock.reset();
        redraw();
    }

    private void redraw() {
        tabHost.current().views().forEach(FigureView::tick);
    }

    private void startOrStop() {
        boolean moving = sweep.running().get() || glide.running().get() || (playing.get() && clock.hasMotion());
        boolean wanted = moving && stage.isShowing() && !stage.isIconified();
        if (wanted && !running) {
            last = 0;
            timer.start();
        } else if (!wanted) {
            timer.stop();
        }
        running = wanted;
    }
}
