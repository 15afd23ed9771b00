package gaspocket.app.model;

import gaspocket.errors.IoFailureException;
import gaspocket.io.export.WavWriter;
import gaspocket.study.result.RingSound;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Plays the ring of the present session over and over, so that its pitch can be followed while a slider moves. */
public final class RingPlayer {
    private static final Executor AUDIO = LatestJobRunner.thread("audio");

    private final SessionEditor editor;
    private final UserMessages messages;
    private final Executor owner;
    private final Callable<SourceDataLine> device;
    private final ReadOnlyBooleanWrapper listening = new ReadOnlyBooleanWrapper();

    /** What to play, or null to stop. */
    private volatile @Nullable Session wanted;

    /** Everything but the sound itself happens on the thread of {@code owner}. */
    public RingPlayer(SessionEditor editor, UserMessages messages, Executor owner, Callable<SourceDataLine> device) {
        this.editor = editor;
        this.messages = messages;
        this.owner = owner;
        this.device = device;
        editor.watch(Function.identity(), session -> {
            listening.set(listening.get()
                    && session.get(Settings.TAB) == Settings.Tab.PIT
                    && session.get(Settings.PIT_VIEW) == Settings.PitView.PLUCK);
            wanted = listening.get() ? session : null;
        });
    }

    /** The system's sound output, opened with a buffer of a tenth of a second. */
    public static SourceDataLine systemDevice() throws LineUnavailableException {
        SourceDataLine line = AudioSystem.getSourceDataLine(WavWriter.FORMAT);
        line.open(WavWriter.FORMAT, 2 * RingSound.SAMPLE_RATE / 10);
        return line;
    }

    public ReadOnlyBooleanProperty listening() {
        return listening.getReadOnlyProperty();
    }

    public void toggle() {
        listening.set(!listening.get());
        wanted = listening.get() ? editor.session() : null;
        if (listening.get()) {
            AUDIO.execute(this::play);
        }
    }

    private void play() {
        try (SourceDataLine line = open()) {
            line.start();
            Session sounded = null;
            byte[] bytes = {};
            for (Session session = wanted; session != null; session = wanted) {
                if (!session.equals(sounded)) {
                    RingSound sound = RingSound.of(SolveRequest.forScreen(session));
                    owner.execute(() -> editor.set(Settings.LISTEN_SLOWDOWN, sound.slowdown()));
                    bytes = sound.bytes();
                    sounded = session;
                }
                if (line.write(bytes, 0, bytes.length) < bytes.length) {
                    throw new IoFailureException(
                            "The sound device has stopped taking sound; check it, and press Listen again.");
                }
            }
        } catch (RuntimeException failure) {
            String sentence = WindowWording.report(failure);
            owner.execute(() -> {
                listening.set(false);
                wanted = null;
                messages.showError(sentence);
            });
        }
    }

    private SourceDataLine open() {
        try {
            return device.call();
        } catch (Exception | LinkageError noDevice) {
            throw new IoFailureException(
                    "There is no sound device to play on; Export can save the ring as a WAV file.", noDevice);
        }
    }
}
