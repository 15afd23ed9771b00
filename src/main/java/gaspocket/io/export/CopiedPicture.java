package gaspocket.io.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A page as a clipboard offers it.
 *
 * @param png the file that an export would write, with its resolution and any transparent ground
 * @param opaque the same on white, for the formats that have no transparency and would make it black
 */
public record CopiedPicture(ByteBuffer png, BufferedImage opaque) {
    public static CopiedPicture of(ExportPage page) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            PngWriter.write(page, png, share -> {});
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        BufferedImage opaque =
                new BufferedImage(page.size().width(), page.size().height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = opaque.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, opaque.getWidth(), opaque.getHeight());
        page.paint(graphics, false);
        graphics.dispose();
        return new CopiedPicture(ByteBuffer.wrap(png.toByteArray()), opaque);
    }

    /** Its file in a format that ImageIO names, such as "jpeg". */
    public byte[] encoded(String format) throws IOException {
        if (format.equals("png")) {
            return png.array();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(opaque, format, stream);
        }
        return out.toByteArray();
    }
}
