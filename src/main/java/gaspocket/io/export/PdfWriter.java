package gaspocket.io.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import gaspocket.figure.paint.Fonts;
import gaspocket.io.BundledText;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.jspecify.annotations.Nullable;

/** A PDF with its fonts embedded, so that text can be selected and searched. */
final class PdfWriter {
    private PdfWriter() {}

    /** The pages are taken one at a time, so that a long lecture is never in memory as figures. */
    static void write(String title, Stream<ExportPage> pictures, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                EmbeddedFonts fonts = new EmbeddedFonts(document)) {
            for (Iterator<ExportPage> next = pictures.iterator(); next.hasNext(); ) {
                addPage(document, fonts, next.next());
            }
            PDViewerPreferences viewer = new PDViewerPreferences();
            viewer.setDisplayDocTitle(true);
            document.getDocumentCatalog().setViewerPreferences(viewer);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Gas Pocket Explorer " + BundledText.version());
            document.save(out);
        }
    }

    private static void addPage(PDDocument document, EmbeddedFonts fonts, ExportPage picture) throws IOException {
        PageSize size = picture.size();
        float points = 72f / size.dpi();
        PDRectangle paper = new PDRectangle(points * size.width(), points * size.height());
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, paper);
        graphics.setFontTextDrawer(fonts);
        graphics.scale(points, points);
        picture.paint(graphics, true);
        graphics.dispose();
        PDPage page = new PDPage(paper);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(graphics.getXFormObject());
        }
    }

    /** Text in any other font, such as a pin named in a script that ours lacks, becomes outlines. */
    private static final class EmbeddedFonts extends PdfBoxGraphics2DFontTextDrawer {
        private final PDDocument document;
        private final Map<String, PDFont> loaded = new HashMap<>();

        EmbeddedFonts(PDDocument document) {
            this.document = document;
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
    }
}
