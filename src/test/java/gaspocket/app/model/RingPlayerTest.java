package gaspocket.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.tab.PluckHandler;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class RingPlayerTest {
    private final SessionEditor editor = new SessionEditor(PluckHandler.shown(Session.INITIAL));
    private final UserMessages messages = new UserMessages();
    private final BlockingQueue<Runnable> delivered = new LinkedBlockingQueue<>();

    @Test
    void withNoDeviceItSaysSoAndStops() throws InterruptedException {
        RingPlayer player = new RingPlayer(editor, messages, delivered::add, () -> {
            throw new LineUnavailableException();
        });
        player.toggle();
        delivered.take().run();
        assertTrue(messages.error.get().contains("no sound device"));
        assertFalse(player.listening().get());
    }

    @Test
    void theFactorHoldsWhileASliderMoves() throws InterruptedException {
        SourceDataLine line = (SourceDataLine) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SourceDataLine.class}, (proxy, method, arguments) -> 0);
        RingPlayer player = new RingPlayer(editor, messages, delivered::add, () -> line);
        player.toggle();
        delivered.take().run();
        double factor = editor.get(Settings.LISTEN_SLOWDOWN);
        for (double p : List.of(1.0, 1e4)) {
            delivered.take().run();
            editor.set(PocketInput.P, p);
        }
        delivered.take().run();
        player.toggle();
        assertEquals(List.of(500.0, 500.0), List.of(factor, editor.get(Settings.LISTEN_SLOWDOWN)));
    }
}
