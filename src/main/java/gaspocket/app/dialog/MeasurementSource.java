package gaspocket.app.dialog;

import gaspocket.io.data.Interpretation;
import gaspocket.io.data.ReferenceSweep;
import gaspocket.io.data.table.Column;
import gaspocket.study.session.Measurement;
import java.util.List;
import java.util.Optional;

/**
 * A measurement with the reading that gave it, so that another column of its table can still become its reference.
 */
public record MeasurementSource(Measurement measured, Interpretation how) {
    /** The columns that another measurement can be divided by: none, unless it has the same numbers as this one. */
    List<Column> referenceColumnsOf(Measurement other) {
        return other.isSweep() && other.undivided().trace().equals(measured.trace())
                ? ReferenceSweep.columnsOf(how)
                : List.of();
    }

    /** The one of those that looks like an uneven drive, while the other measurement is not divided. */
    Optional<Column> unusedDriveOf(Measurement other) {
        return ReferenceSweep.unevenDrive(how)
                .filter(drive ->
                        other.division().isEmpty() && referenceColumnsOf(other).contains(drive));
    }

    ReferenceSweep reference(Column column) {
        return ReferenceSweep.ofColumn(how, Integer.toString(column.number()));
    }
}
