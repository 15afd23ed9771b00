package gaspocket.io.data.workbook;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.format.UnreadFormats;
import gaspocket.io.data.table.CellRange;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.DataTable.Visibility;
import gaspocket.io.data.text.TableSource;
import gaspocket.io.data.text.TextTables;
import gaspocket.io.data.workbook.WorkbookArchive.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;

/** Reads the tables on every sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
public final class WorkbookReader {
    private static final int MAX_SHEETS = DataTable.MAX_TABLES;

    private final WorkbookArchive archive;
    private final List<Listed> listed = new ArrayList<>();
    private int front;
    private boolean computesOnOpening;
    private long characters;
    private boolean hidesCells;

    /** A sheet as the workbook lists it. */
    private record Listed(String title, String linkId, boolean hidden) {}

    private WorkbookReader(WorkbookArchive archive) {
        this.archive = archive;
    }

    /** Whether the bytes start as a zip archive does. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length >= 4 && Arrays.equals(bytes, 0, 4, new byte[] {'P', 'K', 3, 4}, 0, 4);
    }

    public static List<DataTable> read(byte[] bytes) {
        try (WorkbookArchive archive = new WorkbookArchive(bytes)) {
            return new WorkbookReader(archive).tables();
        } catch (IOException | XMLStreamException damaged) {
            throw new InvalidInputException("That workbook or zip archive is damaged or cut short.", damaged);
        }
    }

    private List<DataTable> tables() throws IOException, XMLStreamException {
        String book = partsOf(archive.links(""), "officeDocument").stream()
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!book.toLowerCase(Locale.ROOT).endsWith(".xml") || !archive.has(book)) {
            throw UnreadFormats.ofArchive(archive.names());
        }
        readList(book);
        List<Link> links = archive.links(book);
        SheetReader.Shared shared = shared(links);
        Map<String, Link> byId =
                links.stream().collect(Collectors.toMap(Link::id, link -> link, (first, second) -> first));
        List<DataTable> tables = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            Listed sheet = listed.get(i);
            Link link = byId.get(sheet.linkId);
            // A module of macros is listed as a sheet with no id.
            if (link == null && !sheet.hidden && !sheet.linkId.isEmpty()) {
                throw new XMLStreamException("A sheet has no part");
            } else if (link != null && link.type().equals("worksheet")) {
                Visibility visibility =
                        sheet.hidden ? Visibility.HIDDEN : i == front ? Visibility.IN_FRONT : Visibility.VISIBLE;
                tables.addAll(tablesOn(link.part(), sheet.title, visibility, shared));
            }
        }
        if (tables.isEmpty() && hidesCells) {
            throw new InvalidInputException(
                    "No table is on show, and hidden rows and columns are not read; show them, and save the workbook.");
        }
        return tables;
    }

    private List<String> partsOf(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .filter(archive::has)
                .toList();
    }

    private void readList(String book) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open(book)) {
            if (!xml.name().equals("workbook")) {
                throw UnreadFormats.ofArchive(archive.names());
            }
            while (xml.nextChildOf(XmlPart.ROOT)) {
                computesOnOpening |= xml.name().equals("calcPr") && xml.isTrue("fullCalcOnLoad");
                for (int child = 0; xml.nextChildOf(XmlPart.ROOT + 1); child++) {
                    if (xml.name().equals("workbookView") && child == 0) {
                        front = xml.wholeNumber("activeTab", 0);
                    } else if (xml.name().equals("sheet")) {
                        listed.add(new Listed(
                                SheetReader.plain(xml.attribute("name")),
                                xml.attribute("id"),
                                xml.attribute("state").matches("hidden|veryHidden")));
                    }
                    if (listed.size() > MAX_SHEETS) {
                        throw new InvalidInputException(
                                "The workbook has more than 10000 sheets; save the one sheet as CSV.");
                    }
                }
            }
        }
    }

    /** A workbook need have neither strings nor styles. */
    private SheetReader.Shared shared(List<Link> links) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        CellStyles styles = new CellStyles(List.of());
        for (String part : partsOf(links, "sharedStrings")) {
            try (XmlPart xml = archive.open(part)) {
                while (xml.nextChildOf(XmlPart.ROOT)) {
                    strings.add(SheetReader.plain(xml.richText()));
                }
            }
        }
        for (String part : partsOf(links, "styles")) {
            try (XmlPart xml = archive.open(part)) {
                styles = CellStyles.read(xml);
            }
        }
        return new SheetReader.Shared(strings, styles, computesOnOpening);
    }

    private List<DataTable> tablesOn(String part, String title, Visibility visibility, SheetReader.Shared shared)
            throws IOException, XMLStreamException {
        SummaryFormulas summaries = new SummaryFormulas();
        SheetReader sheet;
        try (XmlPart xml = archive.open(part)) {
            sheet = new SheetReader(xml, shared, summaries);
        }
        for (String table : partsOf(archive.links(part), "table")) {
            try (XmlPart xml = archive.open(table)) {
                if (xml.isTrue("totalsRowCount")) {
                    CellRange.allIn(xml.attribute("ref")).forEach(summaries::addTotals);
                }
            }
        }
        String lines = sheet.lines();
        characters += lines.length();
        WorkbookArchive.requireWithinLimit(characters);
        hidesCells |= sheet.hidesCells();
        return TextTables.readSheet(
                lines, new TableSource(title, "", visibility, sheet.remarks(), summaries::isSummary));
    }
}
