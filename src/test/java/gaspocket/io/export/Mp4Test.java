package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.VideoSampleEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mp4Test {
    @Test
    void theIndexComesFirstAndTheStreamIsTagged(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("shapes.mp4");
        assertEquals(
                0, Run.of("animate shapes --width 320 --height 180 -o " + file).exit());
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertTrue(bytes.indexOf("moov") < bytes.indexOf("mdat"));
        AvcCBox codec = H264Utils.parseAVCC((VideoSampleEntry)
                MP4Util.parseMovie(file.toFile()).getVideoTrack().getSampleEntries()[0]);
        SeqParameterSet stream = H264Utils.readSPS(codec.getSpsList().get(0));
        assertEquals(List.of(30, 30), List.of(codec.getLevel(), stream.levelIdc));
        assertEquals(1, stream.vuiParams.matrixCoefficients);
    }

    @ParameterizedTest
    @CsvSource({"1280, 720, 5, 31", "1920, 1080, 5, 40", "1920, 1080, 30, 41", "2008, 3070, 5, 51", "8000, 64, 5, 51"})
    void theLevelHoldsTheSizeTheSidesAndTheBitRate(int width, int height, int megabits, int level) {
        assertEquals(level, H264Level.of(width, height, 30, megabits * 1_000_000L));
    }

    @Test
    void aFrameBeyondEveryLevelIsRefused(@TempDir Path folder) {
        Run.of("animate pit --width 9000 --height 9000 -o " + folder.resolve("a.mp4"))
                .assertRefused("beyond every level");
    }
}
