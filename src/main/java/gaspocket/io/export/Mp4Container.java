package gaspocket.io.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.Brand;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.Header;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.boxes.NodeBox;
import org.jcodec.containers.mp4.boxes.SampleEntry;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/**
 * Collects H.264 frames in a temporary file, then writes an MP4 with its index (moov) ahead of the frames, so that a
 * slide or a browser can start playing at once.
 */
final class Mp4Container implements Closeable {
    /** The byte of a sequence parameter set that holds the level, after the profile and its constraints. */
    private static final int LEVEL_BYTE = 2;

    private final Size size;
    private final int frameRate;
    private final FileChannel scratch;
    private final MP4Muxer muxer;
    private final MuxerTrack track;
    private final long firstFrame;
    private final List<Integer> frameBytes = new ArrayList<>();

    Mp4Container(Size size, int frameRate) throws IOException {
        this.size = size;
        this.frameRate = frameRate;
        scratch = FileChannel.open(
                Files.createTempFile("gaspocket", ".h264"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(scratch));
        track = muxer.addVideoTrack(
                org.jcodec.common.Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420J));
        firstFrame = scratch.position();
    }

    void add(VideoEncoder.EncodedFrame frame) throws IOException {
        int index = frameBytes.size();
        frameBytes.add(frame.getData().remaining());
        Packet.FrameType type = frame.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
        track.addFrame(Packet.createPacket(frame.getData(), index, frameRate, 1, index, type, null));
    }

    void writeTo(OutputStream out) throws IOException {
        MovieBox index = muxer.finalizeHeader();
        describe(index.getVideoTrack().getSampleEntries()[0]);
        long length = scratch.position() - firstFrame;
        ByteBuffer type = bytes(Brand.MP4.getFileTypeBox());
        // The long form of a box header: 1 in place of the size, the name, and then a 64-bit size.
        ByteBuffer header = ByteBuffer.allocate(16)
                .putInt(1)
                .put("mdat".getBytes(StandardCharsets.US_ASCII))
                .putLong(16 + length)
                .flip();
        long shift = type.remaining() + bytes(index).remaining() + header.remaining() - firstFrame;
        long[] offsets = index.getVideoTrack().getCo64().getChunkOffsets();
        Arrays.setAll(offsets, i -> offsets[i] + shift);
        WritableByteChannel target = Channels.newChannel(out);
        for (ByteBuffer box : List.of(type, bytes(index), header)) {
            target.write(box);
        }
        Channels.newInputStream(scratch.position(firstFrame)).transferTo(out);
    }

    /**
     * Sets the level, which is known only once the bit rate is, and repeats the stream's BT.709 tags in the container.
     */
    private void describe(SampleEntry entry) {
        int level = H264Level.of(size.getWidth(), size.getHeight(), frameRate, peakBitRate());
        AvcCBox old = NodeBox.findFirst(entry, AvcCBox.class, AvcCBox.fourcc());
        old.getSpsList().forEach(set -> set.put(set.position() + LEVEL_BYTE, (byte) level));
        ByteBuffer first = old.getSpsList().get(0);
        entry.replaceBox(AvcCBox.createAvcCBox(
                old.getProfile(),
                first.get(first.position() + 1) & 0xff,
                level,
                old.getNalLengthSize(),
                old.getSpsList(),
                old.getPpsList()));
        byte[] colour = {'n', 'c', 'l', 'x', 0, 1, 0, 1, 0, 1, 0};
        entry.add(org.jcodec.containers.mp4.boxes.Box.createLeafBox(new Header("colr"), ByteBuffer.wrap(colour)));
    }

    private long peakBitRate() {
        return IntStream.range(0, frameBytes.size())
                .mapToLong(i -> frameBytes.stream()
                        .skip(i)
                        .limit(frameRate)
                        .mapToLong(bytes -> 8L * bytes)
                        .sum())
                .max()
                .orElse(0);
    }

    private static ByteBuffer bytes(org.jcodec.containers.mp4.boxes.Box box) {
        return MP4Util.writeBox(box, box.estimateSize() + 4096);
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }
}
