package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Reference;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluckCommandTest {
    @Test
    void theRowsRunFromZeroToATimeGivenEitherWay() throws IOException {
        List<Reference.Row> rows = Run.csv("pluck --start step --until 2 --points 9 --P 20.5");
        assertEquals(
                List.of("t", "time_s", "centre", "H"),
                List.copyOf(rows.get(0).cells().keySet()));
        assertEquals(-2 / 28.5, rows.get(0).number("centre"), 1e-6);
        assertEquals(0.25, rows.get(1).number("t"));
        assertEquals(50e-6, Run.csv("pluck --until 50us --points 2").get(1).number("time_s"), 1e-15);
    }

    @Test
    void badPlucksGetOneSentence() {
        Run.of("pluck --start step --at 0.5").assertRefused("give one of them");
        Run.of("pluck --at 2").assertRefused("from 0 to 1");
        Run.of("pluck --until 0").assertRefused("above zero");
        Run.of("pluck --until 1e9").assertRefused("for that long; try --until");
        Run.of("pluck --azimuthal 1").assertRefused("order 0 only");
    }

    @Test
    void theSoundHasModeZerosPitchOverTheStatedFactor(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("ring.wav");
        assertEquals(
                "The sound is slowed 200×.",
                Run.of("pluck --start step --model potential --until 150 -o " + file)
                        .err()
                        .strip());
        ShortBuffer samples;
        try (InputStream sound = AudioSystem.getAudioInputStream(file.toFile())) {
            samples = ByteBuffer.wrap(sound.readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asShortBuffer();
        }
        long rises = IntStream.range(0, 4410)
                .filter(i -> samples.get(i) < 0 && samples.get(i + 1) >= 0)
                .count();
        assertEquals(120.6e3 / 200, 10.0 * rises, 12);
    }
}
