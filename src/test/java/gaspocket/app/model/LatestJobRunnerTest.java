package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.io.ErrorLog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class LatestJobRunnerTest {
    @Test
    void aStartedJobIsDeliveredAndOnlyTheLastWaitingOneRuns() {
        Queue<Runnable> background = new ArrayDeque<>();
        LatestJobRunner service = new LatestJobRunner(background::add, Runnable::run);
        List<String> delivered = new ArrayList<>();
        service.submit(
                () -> {
                    service.submit(() -> () -> delivered.add("second"), delivered::add);
                    service.submit(() -> () -> delivered.add("third"), delivered::add);
                    return () -> delivered.add("first");
                },
                delivered::add);
        assertEquals(List.of(), delivered);
        while (!background.isEmpty()) {
            assertTrue(service.busy().get());
            background.remove().run();
        }
        assertEquals(List.of("first", "third"), delivered);
        assertFalse(service.busy().get());
    }

    @Test
    void anUnexpectedFailureIsDeliveredAsASentenceAndLogged() {
        List<String> told = new ArrayList<>();
        new LatestJobRunner(Runnable::run, Runnable::run)
                .submit(
                        () -> {
                            throw new IllegalStateException("in a solve");
                        },
                        told::add);
        assertTrue(told.get(0).startsWith(Sentences.UNEXPECTED));
        assertTrue(ErrorLog.read().contains("in a solve"));
    }

    @Test
    void aCancelledJobIsInterruptedAndNeverDeliveredAndTheNextDoesNotWaitForIt() throws InterruptedException {
        BlockingQueue<Runnable> owner = new LinkedBlockingQueue<>();
        LatestJobRunner service = new LatestJobRunner(LatestJobRunner.threads("test"), owner::add);
        List<String> delivered = new ArrayList<>();
        Semaphore started = new Semaphore(0);
        Semaphore finish = new Semaphore(0);
        AtomicBoolean interrupted = new AtomicBoolean();
        service.submit(
                () -> {
                    started.release();
                    finish.acquireUninterruptibly();
                    interrupted.set(Thread.currentThread().isInterrupted());
                    return () -> delivered.add("hidden");
                },
                delivered::add);
        started.acquire();
        service.cancel();
        service.submit(() -> () -> delivered.add("open"), delivered::add);
        owner.take().run();
        assertFalse(service.busy().get());
        finish.release();
        owner.take().run();
        assertEquals(List.of("open"), delivered);
        assertTrue(interrupted.get());
    }
}
