package gaspocket.io.export;

import gaspocket.figure.paint.FigureCanvas;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleConsumer;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** One period of the oscillation as a GIF that loops for ever. */
final class GifWriter {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";
    private static final int FRAME_RATE = 25;

    private GifWriter() {}

    static void write(ExportPage picture, OutputStream out, DoubleConsumer progress) throws IOException {
        GifPalette palette = new GifPalette();
        new MovieFrames(picture, 6, 1, share -> {}).play((frame, index) -> palette.learn(FigureCanvas.pixelsOf(frame)));
        BufferedImage indexed = new BufferedImage(
                picture.size().width(), picture.size().height(), BufferedImage.TYPE_BYTE_INDEXED, palette.build());
        byte[] indices = ((DataBufferByte) indexed.getRaster().getDataBuffer()).getData();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            MovieFrames.at(picture, FRAME_RATE, 1, progress).play((frame, index) -> {
                int[] pixels = FigureCanvas.pixelsOf(frame);
                for (int i = 0; i < pixels.length; i++) {
                    indices[i] = palette.indexOf(pixels[i]);
                }
                writer.writeToSequence(new IIOImage(indexed, null, metadata(writer, indexed, index == 0)), null);
                stream.flush();
            });
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata metadata(ImageWriter writer, BufferedImage image, boolean first) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        child(root, "ImageDescriptor").setAttribute("interlaceFlag", "FALSE");
        child(root, "GraphicControlExtension").setAttribute("delayTime", Integer.toString(100 / FRAME_RATE));
        if (first) {
            IIOMetadataNode forEver = new IIOMetadataNode("ApplicationExtension");
            forEver.setAttribute("applicationID", "NETSCAPE");
            forEver.setAttribute("authenticationCode", "2.0");
            forEver.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forEver);
        }
        metadata.setFromTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode root, String name) {
        return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
    }
}
