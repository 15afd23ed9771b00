package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfWriterTest {
    private static byte[] titled(String title) throws IOException {
        Session session = Session.INITIAL.with(Settings.FIGURE_STYLE, FigureStyle.INITIAL.withTitle(title));
        ExportPage page = ExportPage.of(
                FigureName.FREQUENCY, SolveRequest.forScreen(session), new PageSize(800, 500, 96), Map.of());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfWriter.write(page.title(), Stream.of(page), out);
        return out.toByteArray();
    }

    @Test
    void theVersionIsOneThatPdflatexTakesWithNoWarning() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(titled(""))) {
            assertEquals(1.4f, pdf.getVersion());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "气泡的频率 at first; 气泡的频率 at first",
                "תדר של בועה; תדר של בועה",
                "تردد الفقاعة; تردد الفقاعة",
                "𠮷 stiff fluid; 𠮷 stiff fluid",
                "$P \\gg \\sqrt{\\omega}$; P ≫ √ω",
                ") Tj ET (\\; ) Tj ET (\\"
            })
    void aTitleCanBeFoundAndCopied(String title, String found) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(titled(title))) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.replace(" ", "").contains(found.replace(" ", "")), text);
        }
    }
}
