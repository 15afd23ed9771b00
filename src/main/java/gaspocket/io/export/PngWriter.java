package gaspocket.io.export;

import gaspocket.io.AtomicFile;
import gaspocket.io.session.SessionFile;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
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

/** PNG, with its resolution and its session recorded in the file. */
final class PngWriter {
    private static final String FORMAT = "javax_imageio_png_1.0";

    private PngWriter() {}

    static void write(ExportPage picture, OutputStream out, DoubleConsumer progress) throws IOException {
        BufferedImage whole = picture.image();
        // The encoder asks for the image a row at a time, which is the place to report progress and to be cancelled.
        BufferedImage image = new BufferedImage(whole.getColorModel(), whole.getRaster(), false, null) {
            @Override
            public Raster getData(Rectangle row) {
                AtomicFile.stopIfCancelled();
                if (row.y % 256 == 255) {
                    progress.accept((double) row.y / getHeight());
                }
                return super.getData(row);
            }
        };
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String perMetre = Long.toString(Math.round(picture.size().dpi() / 0.0254));
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(resolution);
        IIOMetadataNode session = new IIOMetadataNode("tEXtEntry");
        session.setAttribute("keyword", SessionFile.PNG_KEYWORD);
        session.setAttribute("value", SessionFile.toText(picture.request().session()));
        root.appendChild(new IIOMetadataNode("tEXt")).appendChild(session);
        metadata.mergeTree(FORMAT, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
            progress.accept(1);
        } finally {
            writer.dispose();
        }
    }
}
