package gaspocket.io.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import gaspocket.io.BundledText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** A PDF with its fonts embedded, so that text can be selected and searched. */
final class PdfWriter {
    /** pdflatex warns of anything newer than 1.5, and some journals ask for 1.4. */
    private static final float VERSION = 1.4f;

    private PdfWriter() {}

    /** The pages are taken one at a time, so that a long lecture is never in memory as figures. */
    static void write(String title, Stream<ExportPage> pictures, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                PdfText fonts = new PdfText(document)) {
            for (Iterator<ExportPage> next = pictures.iterator(); next.hasNext(); ) {
                addPage(document, fonts, next.next());
            }
            fonts.finish();
            PDViewerPreferences viewer = new PDViewerPreferences();
            viewer.setDisplayDocTitle(true);
            document.getDocumentCatalog().setViewerPreferences(viewer);
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Gas Pocket Explorer " + BundledText.version());
            // Compressed tables of objects would raise the version to 1.6. The pages and the fonts are compressed
            // regardless.
            document.getDocument().setVersion(VERSION);
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    private static void addPage(PDDocument document, PdfText fonts, ExportPage picture) throws IOException {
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
}
