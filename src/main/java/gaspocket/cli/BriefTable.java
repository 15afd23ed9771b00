package gaspocket.cli;

import gaspocket.io.table.TableFormat;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A table as a person at a terminal gets it: under a heading of what the rows share, a few columns in units, within 80 characters.
 *
 * @param heading its phrases
 */
record BriefTable(List<String> heading, List<Column> columns) {
    /**
     * The heading is kept well under 80 characters, to leave room for a terminal that has to spell out Greek letters.
     */
    private static final int HEADING_WIDTH = 60;

    /** A column, and how it is made from the cells of the full table's row, by their names. */
    record Column(String label, Function<Function<String, Object>, Object> cell) {
        /** The number in a column of the full table, written out. */
        static Column of(String label, String source, DoubleFunction<Object> written) {
            return new Column(
                    label,
                    row -> row.apply(source) instanceof Double value && !value.isNaN() ? written.apply(value) : "-");
        }

        static Column of(String label, String source, Quantity quantity) {
            return of(label, source, value -> quantity.format(value, 4));
        }

        static Column plain(String label, String source) {
            return of(label, source, value -> Numbers.round(value, 4));
        }
    }

    /** The phrases for the model, the inputs that every row shares, any array, and {@code more}. */
    static List<String> heading(SolveRequest request, Predicate<Input> shared, boolean inArray, String... more) {
        List<String> phrases = new ArrayList<>(request.description(shared));

        if (inArray) {
            PitArray array = request.get(Settings.ARRAY);
            phrases.add(array.rows() + " × " + array.columns() + (array.isHexagonal() ? " hexagonal" : "") + " pits"
                    + (shared.test(Input.PITCH) ? " " + Quantity.LENGTH.format(array.pitch(), 4) + " apart" : ""));
        }
        phrases.addAll(List.of(more));
        return phrases;
    }

    /** The phrase for the sound pressure of a session. */
    static String sound(Session session) {
        return "sound of " + Quantity.PRESSURE.format(session.get(Settings.SOUND_PRESSURE), 4);
    }

    /** Writes the heading, and takes rows of the full table. */
    TableFormat.Rows open(List<String> fullColumns, Writer out) throws IOException {
        List<String> lines = new ArrayList<>(List.of(heading.get(0)));
        for (String phrase : heading.subList(1, heading.size())) {
            String last = lines.remove(lines.size() - 1) + ",";
            lines.addAll(
                    last.length() + phrase.length() < HEADING_WIDTH
                            ? List.of(last + " " + phrase)
                            : List.of(last, phrase));
        }
        out.write(String.join("\n", lines) + "\n\n");
        TableFormat.Rows brief =
                TableFormat.TABLE.open(columns.stream().map(Column::label).toList(), out);
        return new TableFormat.Rows() {
            @Override
            public void add(List<Object> row) throws IOException {
                brief.add(columns.stream()
                        .map(column -> column.cell.apply(name -> row.get(fullColumns.indexOf(name))))
                        .toList());
            }

            @Override
            public void finish() throws IOException {
                brief.finish();
            }
        };
    }
}
