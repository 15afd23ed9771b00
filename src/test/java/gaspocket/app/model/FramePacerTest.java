package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class FramePacerTest extends ApplicationTest {
    private final List<String> ran = new ArrayList<>();

    private void awaitIdle(FramePacer pacer) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(() -> !pacer.hasWaiting()).get());
    }

    @Test
    void theFirstTaskOfAFrameRunsAtOnceAndTheNewestOfTheRestInTheNext() throws TimeoutException {
        FramePacer pacer = new FramePacer();
        interact(() -> {
            Stream.of("first", "second", "third").forEach(name -> pacer.execute(() -> ran.add(name)));
            ran.add("end of the frame");
        });
        awaitIdle(pacer);
        assertEquals(List.of("first", "end of the frame", "third"), ran);
    }

    @Test
    void aTaskWaitsUntilItMayRunUnlessItIsFlushed() throws TimeoutException {
        AtomicBoolean ready = new AtomicBoolean();
        FramePacer pacer = new FramePacer(ready::get);
        interact(() -> {
            pacer.execute(() -> ran.add("flushed"));
            pacer.flush();
            pacer.execute(() -> ran.add("held"));
        });
        sleep(100);
        assertEquals(List.of("flushed"), ran);
        ready.set(true);
        awaitIdle(pacer);
        assertEquals(List.of("flushed", "held"), ran);
    }
}
