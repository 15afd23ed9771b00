package gaspocket.io.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import gaspocket.figure.paint.Fonts;
import gaspocket.units.TextDirection;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/**
 * Writes text into a PDF in our own fonts, embedded. Words in another font, or that run from right to left, are drawn as
 * outlines, with {@link InvisibleText} over them so that they can be found and copied too.
 */
final class PdfText extends PdfBoxGraphics2DFontTextDrawer {
    private final PDDocument document;
    private final Map<String, PDFont> loaded = new HashMap<>();
    private @Nullable InvisibleText invisible;

    PdfText(PDDocument document) {
        this.document = document;
    }

    /** Completes the fonts. Call it after the last page, and before the document is saved. */
    void finish() throws IOException {
        if (invisible != null) {
            invisible.finish();
        }
    }

    @Override
    protected boolean hasDynamicFontMapping() {
        return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
        String face = Fonts.faceOf(font).orElse(null);
        if (face != null && !loaded.containsKey(face)) {
            try (InputStream in = Fonts.open(face)) {
                loaded.put(face, PDType0Font.load(document, in));
            }
        }
        return loaded.get(face);
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
        return true;
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
            throws IOException, FontFormatException {
        if (super.canDrawText((AttributedCharacterIterator) text.clone(), environment)) {
            super.drawText(text, environment);
            return;
        }
        StringBuilder words = new StringBuilder();
        for (char sign = text.first(); sign != AttributedCharacterIterator.DONE; sign = text.next()) {
            words.append(sign);
        }
        TextLayout layout = new TextLayout(text, environment.getFontRenderContext());
        Shape outline = layout.getOutline(null);
        environment.applyPaint(environment.getPaint(), outline);
        fill(outline, environment.getContentStream());
        if (invisible == null) {
            invisible = new InvisibleText(document);
        }
        invisible.write(
                TextDirection.inVisualOrder(words.toString()),
                environment.getFont().getSize2D(),
                layout.getAdvance(),
                environment.getContentStream());
    }

    private static void fill(Shape outline, PDPageContentStream content) throws IOException {
        float[] point = new float[6];
        PathIterator path = outline.getPathIterator(null, 0.002);
        if (path.isDone()) {
            return;
        }
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
                default -> content.closePath();
            }
        }
        content.fill();
    }
}
