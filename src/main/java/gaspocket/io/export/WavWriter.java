package gaspocket.io.export;

import gaspocket.io.AtomicFile;
import gaspocket.study.result.RingSound;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;

/** A ring as a WAV file. */
public final class WavWriter {
    /** The format of a {@link RingSound}'s samples. */
    public static final AudioFormat FORMAT = new AudioFormat(RingSound.SAMPLE_RATE, 16, 1, true, false);

    private WavWriter() {}

    public static void write(RingSound sound, Path path) {
        byte[] bytes = sound.bytes();
        AtomicFile.write(
                path,
                out -> AudioSystem.write(
                        new AudioInputStream(new ByteArrayInputStream(bytes), FORMAT, bytes.length / 2),
                        AudioFileFormat.Type.WAVE,
                        out));
    }
}
