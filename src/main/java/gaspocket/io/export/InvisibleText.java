package gaspocket.io.export;

import gaspocket.figure.paint.Fonts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Text that the reader of a PDF can find and copy but not see, as over a scanned page. Its embedded font has one glyph, the
 * space, and a table that says which sign each code stands for.
 */
final class InvisibleText {
    /** The width of the space, in thousandths of the font's size. */
    private static final int WIDTH = 278;

    /** The most entries that one block of the table may have. */
    private static final int BLOCK = 100;

    private final PDDocument document;
    private final PDType0Font font;

    /** The signs that have been written, with their codes, from 1 in order. */
    private final Map<Integer, Integer> codes = new LinkedHashMap<>();

    InvisibleText(PDDocument document) throws IOException {
        this.document = document;
        try (InputStream in = Fonts.open(Fonts.REGULAR)) {
            PDType0Font space = PDType0Font.load(document, in);
            space.addToSubset(' ');
            space.subset();
            font = new PDType0Font(space.getCOSObject()) {
                @Override
                protected byte[] encode(int sign) {
                    int code = codes.computeIfAbsent(sign, first -> codes.size() + 1);
                    return new byte[] {(byte) (code >> 8), (byte) code};
                }
            };
        }
    }

    /** Spreads some signs evenly over a width, from the origin of a space whose y runs downward. */
    void write(String signs, float size, float width, PDPageContentStream content) throws IOException {
        if (signs.isEmpty()) {
            return;
        }
        float natural = signs.codePointCount(0, signs.length()) * size * WIDTH / 1000;
        content.beginText();
        content.setRenderingMode(RenderingMode.NEITHER);
        content.setFont(font, size);
        content.setHorizontalScaling(100 * width / natural);
        content.setTextMatrix(Matrix.getScaleInstance(1, -1));
        content.showText(signs);
        content.endText();
    }

    /** Gives the font its tables, once every sign is known. */
    void finish() throws IOException {
        // Glyph 0 is the box for a missing sign, and glyph 1 the space. Each code takes two bytes.
        byte[] glyphs = new byte[2 * (codes.size() + 1)];
        codes.values().forEach(code -> glyphs[2 * code + 1] = 1);
        COSDictionary descendant = font.getDescendantFont().getCOSObject();
        descendant.setItem(COSName.CID_TO_GID_MAP, stream(glyphs));
        descendant.setInt(COSName.DW, WIDTH);
        descendant.removeItem(COSName.W);
        font.getFontDescriptor().setCIDSet(null);
        font.getCOSObject().setItem(COSName.TO_UNICODE, stream(signsOfCodes().getBytes(StandardCharsets.US_ASCII)));
    }

    /** The ToUnicode table of ISO 32000-1, section 9.10.3. */
    private String signsOfCodes() {
        HexFormat hex = HexFormat.of();
        List<String> entries = codes.entrySet().stream()
                .map(entry -> "<" + hex.toHexDigits(entry.getValue().shortValue()) + "> <"
                        + hex.formatHex(Character.toString(entry.getKey()).getBytes(StandardCharsets.UTF_16BE)) + ">\n")
                .toList();
        StringBuilder table = new StringBuilder("""
                /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                1 begincodespacerange <0000> <ffff> endcodespacerange
                """);
        for (int from = 0; from < entries.size(); from += BLOCK) {
            List<String> block = entries.subList(from, Math.min(entries.size(), from + BLOCK));
            table.append(block.size() + " beginbfchar\n" + String.join("", block) + "endbfchar\n");
        }
        return table + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    }

    private PDStream stream(byte[] bytes) throws IOException {
        return new PDStream(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE);
    }
}
