package gaspocket.io.data.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The number format of each of a workbook's styles. */
record CellStyles(List<CellFormat> formats) {
    /** More than any spreadsheet program keeps. */
    private static final int MAX_FORMATS = 10_000;

    static CellStyles read(XmlPart xml) throws XMLStreamException {
        Map<Integer, CellFormat> byId = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        while (xml.nextChildOf(XmlPart.ROOT)) {
            String list = xml.name();
            while (xml.nextChildOf(XmlPart.ROOT + 1)) {
                if (list.equals("cellXfs")) {
                    ids.add(xml.wholeNumber("numFmtId", 0));
                } else if (list.equals("numFmts") && byId.size() < MAX_FORMATS) {
                    byId.put(xml.wholeNumber("numFmtId", 0), CellFormat.of(xml.attribute("formatCode")));
                }
            }
        }
        return new CellStyles(ids.stream()
                .map(id -> byId.computeIfAbsent(id, CellFormat::builtIn))
                .toList());
    }

    CellFormat of(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }
}
