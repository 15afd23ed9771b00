package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.figure.FigureName;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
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

    /**
     * The movie takes 604 kB and its worst plane has 51 dB. A quantiser of 12 with a key frame every 25 frames takes
     * 771 kB, and predicted frames at 16, where tints begin, have 49 dB.
     */
    @Test
    void aMovieIsSmallAndEveryFrameIsCloseToItsDrawing(@TempDir Path folder) throws IOException, JCodecException {
        Path file = folder.resolve("flow.mp4");
        Size size = new Size(320, 192);
        ExportPage page = ExportPage.of(
                FigureName.FLOW,
                SolveRequest.forScreen(Session.INITIAL),
                new PageSize(size.getWidth(), size.getHeight(), 96),
                Map.of());
        ExportFormat.MP4.write(page, file, share -> {});
        assertTrue(Files.size(file) < 680_000, Files.size(file) + " bytes");
        Picture drawn = Picture.create(size.getWidth(), size.getHeight(), ColorSpace.YUV420J);
        try (SeekableByteChannel channel = NIOUtils.readableChannel(file.toFile())) {
            FrameGrab movie = FrameGrab.createFrameGrab(channel);
            MovieFrames.at(page, 30, 2, share -> {}).play((frame, index) -> {
                Mp4Writer.convert(frame, size, drawn.getData());
                Picture decoded = movie.getNativeFrame();
                for (int plane = 0; plane < 3; plane++) {
                    double decibels = peakSignalToNoise(drawn.getPlaneData(plane), decoded.getPlaneData(plane));
                    assertTrue(decibels > 50, "frame " + index + ", plane " + plane + ": " + decibels + " dB");
                }
            });
        }
    }

    private static double peakSignalToNoise(byte[] drawn, byte[] decoded) {
        double squares = 0;
        for (int i = 0; i < drawn.length; i++) {
            squares += Math.pow(drawn[i] - decoded[i], 2);
        }
        return 10 * Math.log10(255.0 * 255 * drawn.length / squares);
    }

    @Test
    void aKeyFrameIsListedEveryFourSeconds(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("streaming.mp4");
        assertEquals(
                0,
                Run.of("animate streaming --width 160 --height 90 -o " + file).exit());
        assertArrayEquals(
                new int[] {1, 121},
                MP4Util.parseMovie(file.toFile()).getVideoTrack().getStss().getSyncSamples());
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
