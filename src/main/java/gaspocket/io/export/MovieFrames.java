package gaspocket.io.export;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.io.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** A whole number of periods as frames, so that the last leads back into the first. One frame exists at a time. */
record MovieFrames(ExportPage picture, int framesPerPeriod, int periods, DoubleConsumer progress) {
    /** The period of every mode in a movie. True frequency ratios would never close into a loop. */
    static final int SECONDS_PER_PERIOD = 2;

    /** Takes each frame. The image is painted over afterwards. */
    @FunctionalInterface
    interface Sink {
        void accept(BufferedImage frame, int index) throws IOException;
    }

    int frames() {
        return framesPerPeriod * periods;
    }

    void play(Sink sink) throws IOException {
        BufferedImage frame = picture.blank();
        for (int i = 0; i < frames(); i++) {
            AtomicFile.stopIfCancelled();
            picture.paintInto(frame, AnimationFrame.atPhase(2 * Math.PI * i / framesPerPeriod));
            sink.accept(frame, i);
            progress.accept((i + 1.0) / frames());
        }
    }
}
