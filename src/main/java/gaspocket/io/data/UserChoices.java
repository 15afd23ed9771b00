package gaspocket.io.data;

import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.physics.Signal;
import gaspocket.rules.Input;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about a file. Whatever is null is read from the file, or assumed.
 *
 * @param table counted from 1
 * @param x a column's name or number, as is {@code y}
 * @param against the input that frequencies go against
 * @param sweep whether the user has said that the table is a sweep
 * @param centre in Hz, where x is an offset from it
 * @param reference a column that the sweep is to be divided by, and that is therefore not its y
 */
public record UserChoices(
        @Nullable Integer table,
        @Nullable Input against,
        boolean sweep,
        @Nullable String x,
        @Nullable String xUnit,
        @Nullable String y,
        @Nullable String yUnit,
        @Nullable AmplitudeScale scale,
        @Nullable Signal signal,
        @Nullable Double centre,
        @Nullable String reference,
        CellChoice cells) {
    public static final UserChoices NONE =
            new UserChoices(null, null, false, null, null, null, null, null, null, null, null, CellChoice.ALL);

    /** Nothing but that the table is a sweep. */
    public static final UserChoices SWEEP = ofSweep(null, null, null, null, null, null);

    static UserChoices ofSweep(
            @Nullable Integer table,
            @Nullable String x,
            @Nullable String y,
            @Nullable String xUnit,
            @Nullable AmplitudeScale scale,
            @Nullable Double centre) {
        return new UserChoices(table, null, true, x, xUnit, y, null, scale, null, centre, null, CellChoice.ALL);
    }
}
