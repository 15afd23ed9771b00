package gaspocket.io;

import gaspocket.figure.paint.Pixels;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.function.DoubleConsumer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** Two swings as H.264 in MP4. */
final class Mp4Writer {
    private static final int FRAME_RATE = 30;
    /** JCodec's own rate control washes out thin lines, and at 16 flat areas drift in colour. */
    private static final int QUANTISER = 12;

    private Mp4Writer() {}

    static void write(Picture picture, FileChannel channel, DoubleConsumer progress) throws IOException {
        // H.264 needs even sides, so an odd one loses its last line, which is margin.
        Size size = new Size(picture.size().width() & ~1, picture.size().height() & ~1);
        MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(channel));
        MuxerTrack track =
                muxer.addVideoTrack(Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420J));
        H264Encoder encoder = new H264Encoder(new ConstantQuality());

        org.jcodec.common.model.Picture yuv =
                org.jcodec.common.model.Picture.create(size.getWidth(), size.getHeight(), ColorSpace.YUV420J);
        ByteBuffer buffer = ByteBuffer.allocate(3 * size.getWidth() * size.getHeight() + (1 << 16));
        new Loop(picture, FRAME_RATE * Loop.SECONDS_PER_SWING, 2, progress).play((frame, index) -> {
            convert(frame, size, yuv.getData());
            VideoEncoder.EncodedFrame encoded = encoder.encodeFrame(yuv, buffer.clear());
            Packet.FrameType type = encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
            track.addFrame(Packet.createPacket(encoded.getData(), index, FRAME_RATE, 1, index, type, null));
        });
        muxer.finish();
    }

    /** To limited-range BT.601, which players assume of an untagged stream. JCodec stores each sample less 128. */
    private static void convert(BufferedImage frame, Size size, byte[][] planes) {
        int[] pixels = Pixels.of(frame);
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
                            (byte) (((66 * r + 129 * g + 25 * b + 128) >> 8) - 112);
                    u += 112 * b - 38 * r - 74 * g;
                    v += 112 * r - 94 * g - 18 * b;
                }
                int at = y / 2 * (size.getWidth() / 2) + x / 2;
                planes[1][at] = (byte) ((u + 512) >> 10);
                planes[2][at] = (byte) ((v + 512) >> 10);
            }
        }
    }

    private static final class ConstantQuality implements RateControl {
        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return QUANTISER;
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
