package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.Reason;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.DataTable;
import gaspocket.io.data.table.DataTable.Visibility;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses among the tables of a file. */
public final class TableChoice {
    /** A table with less than this share of another's rows is a list of markers or settings. */
    private static final double LEAST_SHARE = 0.1;

    private TableChoice() {}

    /**
     * The number, from 1, of the table that the user names, or else of the first that holds a measurement. In a workbook the sheet
     * in front comes first, and a hidden one counts only if no other has a table.
     */
    public static Decision<Integer> of(DataFile file, UserChoices given) {
        List<DataTable> tables = file.tables();
        int count = tables.size();
        if (given.table() != null) {
            if (given.table() < 1 || given.table() > count) {
                throw ReadingDoubt.NO_SUCH_TABLE.exception(
                        count == 1 ? "one table" : count + " tables", given.table(), Control.TABLE);
            }
            return Decision.known(given.table());
        }
        List<Integer> visible = IntStream.range(0, count)
                .filter(i -> tables.get(i).visibility() != Visibility.HIDDEN)
                .boxed()
                .toList();
        if (count == 1 && !visible.isEmpty()) {
            return Decision.known(1);
        }
        List<Integer> offered =
                visible.isEmpty() ? IntStream.range(0, count).boxed().toList() : visible;
        List<Integer> promise = tables.stream()
                .map(table -> given.cells().countLeftOut(table) < table.rows() ? promise(table, given) : -1)
                .toList();
        int best = offered.stream().mapToInt(promise::get).max().orElseThrow();
        List<Integer> likely =
                offered.stream().filter(i -> promise.get(i) == best).toList();
        int longest = likely.stream().mapToInt(i -> tables.get(i).rows()).max().orElseThrow();
        int index = likely.stream()
                .filter(i -> tables.get(i).rows() >= LEAST_SHARE * longest
                        || !given.cells().ranges().isEmpty())
                .min(Comparator.comparing(i -> tables.get(i).visibility()))
                .orElseThrow();
        String title = tables.get(index).title();
        String read =
                "table " + (index + 1) + (title.isEmpty() ? "" : ", " + ErrorPhrases.quote(title) + ",") + " was read";
        if (visible.isEmpty()) {
            return Decision.assumed(index + 1, "No sheet on show holds a table, so " + read + " from a hidden one.");
        }
        int hidden = count - visible.size();
        String tablesInFile = (count == 2 && hidden == 0 ? "a second table" : count + " tables")
                + (hidden == 0 ? "" : ", " + hidden + " of them hidden");
        Reason note = ReadingDoubt.ANOTHER_TABLE.of(tablesInFile, read, Control.TABLE);
        return new Decision<>(index + 1, likely.size() > 1, Optional.of(note));
    }

    /** 2 if a column is named as x, 1 if only its values suggest it, and otherwise 0. A coherence is no response. */
    private static int promise(DataTable table, UserChoices given) {
        try {
            List<Column> xs = new ColumnChoice(table, given).abscissae();
            boolean response = table.columns().stream()
                    .anyMatch(column -> !xs.contains(column) && column.role() != ColumnRole.NO_RESPONSE);
            return xs.isEmpty() || !response ? 0 : xs.get(0).role().isAbscissa() ? 2 : 1;
        } catch (InvalidInputException lacksTheNamedColumn) {
            return 0;
        }
    }
}
