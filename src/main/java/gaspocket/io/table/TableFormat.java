package gaspocket.io.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import gaspocket.units.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** How rows are written. Every format streams, and is the same in every locale. */
public enum TableFormat {
    /** Aligned columns, rounded for reading. */
    TABLE,
    CSV,
    /** An array with an object for each row. */
    JSON;

    private static final int DIGITS = 12;

    /** Takes rows whose cells are strings, integers or doubles. NaN stands for a cell with no value. */
    public interface Rows {
        void add(List<Object> row) throws IOException;

        /** Completes the table, and leaves the writer open. */
        default void finish() throws IOException {}
    }

    public Rows open(List<String> columns, Writer out) throws IOException {
        return switch (this) {
            case TABLE -> new AlignedTable(columns, out);
            case CSV -> CsvRows.open(columns, out);
            case JSON -> new JsonRows(columns, out);
        };
    }

    private static final class CsvRows {
        private static final CSVFormat FORMAT =
                CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

        static Rows open(List<String> columns, Writer out) throws IOException {
            FORMAT.printRecord(out, columns.toArray());
            return row ->
                    FORMAT.printRecord(out, row.stream().map(CsvRows::cell).toArray());
        }

        private static Object cell(Object value) {
            return value instanceof Double number ? (number.isNaN() ? "" : Numbers.format(number, DIGITS)) : value;
        }
    }

    private static final class JsonRows implements Rows {
        private final List<String> columns;
        private final JsonGenerator json;
        private String before = "[\n";

        JsonRows(List<String> columns, Writer out) throws IOException {
            this.columns = columns;
            json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
        }

        @Override
        public void add(List<Object> row) throws IOException {
            json.writeRaw(before);
            before = ",\n";
            json.writeStartObject();
            for (int i = 0; i < row.size(); i++) {
                json.writeFieldName(columns.get(i));
                if (!(row.get(i) instanceof Double number)) {
                    json.writeObject(row.get(i));
                } else if (Double.isFinite(number)) {
                    json.writeNumber(Numbers.format(number, DIGITS));
                } else {
                    json.writeNull();
                }
            }
            json.writeEndObject();
        }

        @Override
        public void finish() throws IOException {
            json.writeRaw("\n]\n");
            json.flush();
        }
    }
}
