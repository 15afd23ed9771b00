package gaspocket.io.export;

import gaspocket.figure.paint.FigureCanvas;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.DoubleConsumer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Size;

/** Two periods of the oscillation as H.264 in MP4. */
final class Mp4Writer {
    private static final int FRAME_RATE = 30;
    /** At 10 the step of a flat block is one level, so a key frame gives flat areas their exact colour. */
    private static final int KEY_QUANTISER = 10;
    /**
     * The coarsest at which H.264's deblocking filter does nothing. From 16 up a player filters edges that JCodec's
     * encoder does not, and the difference builds up as a tint until the next key frame.
     */
    private static final int PREDICTED_QUANTISER = 15;
    /** Four seconds. A key frame repeats all that stands still, and a seek decodes from the last one. */
    private static final int KEY_INTERVAL = 4 * FRAME_RATE;
    /** In pixels a frame. Twice as far saves up to 4% more of the file, and takes longer. */
    private static final int MOTION_SEARCH_RANGE = 4;

    private Mp4Writer() {}

    static void write(ExportPage picture, OutputStream out, DoubleConsumer progress) throws IOException {
        // H.264 needs even sides, so an odd one loses its last line, which is margin.
        Size size = new Size(picture.size().width() & ~1, picture.size().height() & ~1);

        H264Level.requireOneFor(size.getWidth(), size.getHeight(), FRAME_RATE);
        H264Encoder encoder = new Bt709Encoder();

        org.jcodec.common.model.Picture yuv =
                org.jcodec.common.model.Picture.create(size.getWidth(), size.getHeight(), ColorSpace.YUV420J);
        ByteBuffer buffer = ByteBuffer.allocate(3 * size.getWidth() * size.getHeight() + (1 << 16));
        try (Mp4Container container = new Mp4Container(size, FRAME_RATE)) {
            MovieFrames.at(picture, FRAME_RATE, picture.drawing().movie().isOnePeriod() ? 2 : 1, progress)
                    .play((frame, index) -> {
                        convert(frame, size, yuv.getData());
                        container.add(encoder.encodeFrame(yuv, buffer.clear()));
                    });
            container.writeTo(out);
        }
    }

    /** To limited-range BT.709, with coefficients out of 65536. JCodec stores each sample less 128. */
    static void convert(BufferedImage frame, Size size, byte[][] planes) {
        int[] pixels = FigureCanvas.pixelsOf(frame);
        for (int y = 0; y < size.getHeight(); y += 2) {
            for (int x = 0; x < size.getWidth(); x += 2) {
                int u = 0;
                int v = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int rgb = pixels[(y + corner / 2) * frame.getWidth() + x + corner % 2];
                    int r = (rgb >> 16) & 0xff;
                    int g = (rgb >> 8) & 0xff;
                    int b = rgb & 0xff;
                    planes[0][(y + corner / 2) * size.getWidth() + x + corner % 2] =
                            (byte) (((11966 * r + 40254 * g + 4064 * b + (1 << 15)) >> 16) - 112);
                    u += 28784 * b - 6596 * r - 22188 * g;
                    v += 28784 * r - 26145 * g - 2639 * b;
                }
                int at = y / 2 * (size.getWidth() / 2) + x / 2;
                planes[1][at] = (byte) ((u + (1 << 17)) >> 18);
                planes[2][at] = (byte) ((v + (1 << 17)) >> 18);
            }
        }
    }

    /** Tags its stream as Constrained Baseline and limited-range BT.709. */
    private static final class Bt709Encoder extends H264Encoder {
        private static final int BT709 = 1;
        private static final int UNSPECIFIED_SOURCE = 5;

        Bt709Encoder() {
            super(new ConstantQuality());
            setKeyInterval(KEY_INTERVAL);
            setMotionSearchRange(MOTION_SEARCH_RANGE);
        }

        @Override
        public SeqParameterSet initSPS(Size size) {
            VUIParameters usability = new VUIParameters();
            usability.videoSignalTypePresentFlag = true;
            usability.videoFormat = UNSPECIFIED_SOURCE;
            usability.colourDescriptionPresentFlag = true;
            usability.colourPrimaries = BT709;
            usability.transferCharacteristics = BT709;
            usability.matrixCoefficients = BT709;
            SeqParameterSet parameters = super.initSPS(size);
            parameters.constraintSet0Flag = true;
            parameters.constraintSet1Flag = true;
            parameters.vuiParams = usability;
            return parameters;
        }
    }

    /** One quantiser for each kind of frame. JCodec's own rate control washes out thin lines. */
    private static final class ConstantQuality implements RateControl {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return type == SliceType.I ? KEY_QUANTISER : PREDICTED_QUANTISER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}
