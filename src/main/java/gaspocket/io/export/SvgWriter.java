package gaspocket.io.export;

import gaspocket.figure.paint.Fonts;
import gaspocket.units.Numbers;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG with its text left as text. The fonts that it names share one set of metrics, but for the last, which has the signs of formulas. */
final class SvgWriter {
    private static final String FAMILY = "font-family";
    private static final String FONTS = "'Liberation Sans', Arimo, Arial, Helvetica, 'DejaVu Sans', sans-serif";

    private SvgWriter() {}

    static void write(ExportPage picture, OutputStream out) throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document());
        context.setComment("Gas Pocket Explorer");
        context.setPrecision(4);
        context.setImageHandler(new PngEmbedder());
        SVGGraphics2D graphics = new StyledGraphics(context);
        picture.paint(graphics, true);

        PageSize size = picture.size();
        Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + size.width() + " " + size.height());
        root.setAttribute("width", Numbers.format(size.widthMm(), 6) + "mm");
        root.setAttribute("height", Numbers.format(size.heightMm(), 6) + "mm");
        root.setAttribute(FAMILY, FONTS);
        // The pieces of a line were placed by their widths without kerning.
        root.setAttribute("style", "font-feature-settings:'kern' 0");
        NodeList elements = root.getElementsByTagName("*");
        for (int i = 0, count = elements.getLength(); i < count; i++) {
            ((Element) elements.item(i)).removeAttribute(FAMILY);
        }
        graphics.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
    }

    private static Document document() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Batik reads bold and italic from a font's style, which a face loaded from a file does not have. */
    private static final class StyledGraphics extends SVGGraphics2D {
        StyledGraphics(SVGGeneratorContext context) {
            super(context, false);
        }

        StyledGraphics(StyledGraphics parent) {
            super(parent);
        }

        @Override
        public Graphics create() {
            return new StyledGraphics(this);
        }

        @Override
        public void drawString(String text, float x, float y) {
            Font face = getFont();
            // Given a style alone, deriveFont rounds the size to a whole number.
            setFont(face.deriveFont(Fonts.faceOf(face).map(Fonts::style).orElse(face.getStyle()), face.getSize2D()));
            super.drawString(text, x, y);
            setFont(face);
        }
    }

    /** Batik's own encoder lives in a further library. */
    private static final class PngEmbedder extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try {
                ImageIO.write(image, "png", out);
            } catch (IOException failure) {
                throw new SVGGraphics2DIOException(failure);
            }
        }
    }
}
