package gaspocket.io.export;

import gaspocket.io.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** A movie as frames, played a whole number of times, so that a loop closes. Only one frame exists at a time. */
record MovieFrames(ExportPage page, int framesPerPlay, int plays, DoubleConsumer progress) {
    /** Takes each frame. The image is painted over afterwards. */
    @FunctionalInterface
    interface Sink {
        void accept(BufferedImage frame, int index) throws IOException;
    }

    static MovieFrames at(ExportPage page, int frameRate, int plays, DoubleConsumer progress) {
        return new MovieFrames(
                page, (int) Math.round(frameRate * page.drawing().movie().seconds()), plays, progress);
    }

    void play(Sink sink) throws IOException {
        BufferedImage frame = new BufferedImage(page.size().width(), page.size().height(), BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < framesPerPlay * plays; i++) {
            AtomicFile.stopIfCancelled();
            page.paintFrame(frame, (double) (i % framesPerPlay) / framesPerPlay);
            sink.accept(frame, i);
            progress.accept((i + 1.0) / (framesPerPlay * plays));
        }
    }
}
