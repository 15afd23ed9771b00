package gaspocket.io.export;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A page as a clipboard offers it: as the PNG that an export would write, and on white for the formats with no transparency. */
public final class CopiedPicture {
    private final byte[] png;
    private final BufferedImage opaque;

    public CopiedPicture(ExportPage page) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            PngWriter.write(page, out, share -> {});
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        png = out.toByteArray();
        opaque = new BufferedImage(page.size().width(), page.size().height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = opaque.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, opaque.getWidth(), opaque.getHeight());
        page.paint(graphics, false);
        graphics.dispose();
    }

    /** With its resolution, and any transparent ground. */
    public byte[] png() {
        return png.clone();
    }

    public BufferedImage opaque() {
        return opaque;
    }

    /** Its file in a format that ImageIO names, such as "jpeg". */
    public byte[] encoded(String format) throws IOException {
        if (format.equals("png")) {
            return png();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(opaque, format, stream);
        }
        return out.toByteArray();
    }
}
