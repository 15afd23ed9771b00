package gaspocket.io.data.workbook;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.format.UnreadFormats;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.DataTable.Visibility;
import gaspocket.io.data.text.TextTables;
import gaspocket.io.data.workbook.SheetCells.Kind;
import gaspocket.io.data.workbook.WorkbookArchive.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Reads the tables on every sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
public final class WorkbookReader {
    private static final int MAX_SHEETS = DataTable.MAX_TABLES;
    private static final int MOST_NAMED = 5;

    private final WorkbookArchive archive;
    private final List<Listed> listed = new ArrayList<>();
    private int front;
    private boolean computesOnOpening;
    private long characters;

    /** A sheet as the workbook lists it. */
    private record Listed(String title, String linkId, boolean hidden) {}

    /** A sheet as lines of cells, with sentences on what it hides and on what else was left out. */
    private record Sheet(String title, Visibility visibility, String lines, List<String> hidden, List<String> remarks) {
        Stream<DataTable> tables() {
            List<String> all = Stream.concat(hidden.stream(), remarks.stream()).toList();
            return TextTables.readSheet(title, lines).stream().map(table -> table.onSheet(visibility, all));
        }
    }

    private WorkbookReader(WorkbookArchive archive) {
        this.archive = archive;
    }

    /** Whether the bytes start as a zip archive does. */
    public static boolean recognises(byte[] bytes) {
        return bytes.length >= 4 && Arrays.equals(bytes, 0, 4, new byte[] {'P', 'K', 3, 4}, 0, 4);
    }

    public static List<DataTable> read(byte[] bytes) {
        List<Sheet> sheets;
        try (WorkbookArchive archive = new WorkbookArchive(bytes)) {
            sheets = new WorkbookReader(archive).sheets();
        } catch (IOException | XMLStreamException damaged) {
            throw new InvalidInputException("That workbook or zip archive is damaged or cut short.", damaged);
        }
        List<DataTable> tables = sheets.stream().flatMap(Sheet::tables).toList();
        if (tables.isEmpty() && sheets.stream().anyMatch(sheet -> !sheet.hidden.isEmpty())) {
            throw new InvalidInputException(
                    "No table is on show, and hidden rows and columns are not read; show them, and save the workbook.");
        }
        return tables;
    }

    private List<Sheet> sheets() throws IOException, XMLStreamException {
        String book = partOf(archive.links(""), "officeDocument").orElse("xl/workbook.xml");
        if (!book.toLowerCase(Locale.ROOT).endsWith(".xml") || !archive.has(book)) {
            throw UnreadFormats.ofArchive(archive.names());
        }
        readList(book);
        List<Link> links = archive.links(book);
        SheetReader.Shared shared = new SheetReader.Shared(strings(links), styles(links), computesOnOpening);
        Map<String, Link> byId =
                links.stream().collect(Collectors.toMap(Link::id, link -> link, (first, second) -> first));
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            Listed sheet = listed.get(i);
            Link link = byId.get(sheet.linkId);
            if (link == null && !sheet.hidden) {
                throw new XMLStreamException("A sheet has no part");
            } else if (link != null && link.type().equals("worksheet")) {
                try (XmlPart xml = archive.open(link.part())) {
                    Visibility visibility =
                            sheet.hidden ? Visibility.HIDDEN : i == front ? Visibility.IN_FRONT : Visibility.VISIBLE;
                    sheets.add(sheet(sheet.title, visibility, new SheetReader(xml, shared)));
                }
            }
        }
        return sheets;
    }

    private Optional<String> partOf(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .filter(archive::has)
                .findFirst();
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

    private List<String> strings(List<Link> links) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        Optional<String> part = partOf(links, "sharedStrings");
        if (part.isPresent()) {
            try (XmlPart xml = archive.open(part.get())) {
                while (xml.nextChildOf(XmlPart.ROOT)) {
                    strings.add(SheetReader.plain(xml.richText()));
                }
            }
        }
        return strings;
    }

    private CellStyles styles(List<Link> links) throws IOException, XMLStreamException {
        Optional<String> part = partOf(links, "styles");
        if (part.isEmpty()) {
            return CellStyles.NONE;
        }
        try (XmlPart xml = archive.open(part.get())) {
            return CellStyles.read(xml);
        }
    }

    private Sheet sheet(String title, Visibility visibility, SheetReader read) {
        SheetCells cells = read.cells();
        characters += cells.length();
        WorkbookArchive.requireWithinLimit(characters);
        Optional<String> notes = SideNotes.remove(cells);
        MergedHeaders.join(cells, read.merged());
        TypedNumbers.settle(cells);
        return new Sheet(
                title,
                visibility,
                cells.asLines(),
                read.hidden(),
                Stream.concat(notes.stream(), datesAmongNumbers(cells).stream()).toList());
    }

    /** A spreadsheet program turns a typed 1.5 into the first of May where the decimal mark is a comma. */
    private static Optional<String> datesAmongNumbers(SheetCells cells) {
        List<String> dates = new ArrayList<>();
        for (int line = 0; line < cells.lines() && dates.size() <= MOST_NAMED; line++) {
            for (int cell = cells.first(line); cell < cells.first(line + 1); cell++) {
                int row = cells.row(line);
                int column = cells.column(cell);
                if (cells.kind(cell) == Kind.DATE
                        && (isNumberInRow(cells, line - 1, row - 1, column)
                                || isNumberInRow(cells, line + 1, row + 1, column))
                        && cells.cellsOf(line).anyMatch(cells::isNumber)) {
                    dates.add(CellRange.name(row, column));
                }
            }
        }
        String names = dates.stream()
                .limit(MOST_NAMED)
                .collect(Collectors.joining(", ", "", dates.size() > MOST_NAMED ? " and more" : ""));
        return dates.isEmpty()
                ? Optional.empty()
                : Optional.of("A date stands among the numbers, and was not read as one, in " + names + ".");
    }

    private static boolean isNumberInRow(SheetCells cells, int line, int row, int column) {
        return cells.isNumber(cells.find(line, column)) && cells.row(line) == row;
    }
}
