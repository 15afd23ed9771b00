package gaspocket.cli;

import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A row for each mode. The columns and their order are a contract. */
final class ModeTable {
    private static final List<String> FIRST = List.of("model", "azimuthal", "mode", "status");
    private static final List<String> NUMBERS = List.of("omega", "beta", "f", "Q", "frequency_hz", "damping_per_s");
    private static final List<Input> BEFORE = List.of(Input.P, Input.OH);
    private static final List<Input> AFTER = List.of(Input.RADIUS, Input.LAMBDA, Input.PRESSURE);

    private final SolveRequest request;
    private final List<Input> varied;
    private final boolean inArray;
    private final List<Input> after;

    /** A table of a request's modes, which also has a column for each input that is varied. */
    ModeTable(PocketOptions inputs, SolveRequest request, List<Input> varied) {
        this.request = request;
        this.varied = varied;
        inArray = inputs.inArray();
        after = Stream.of(AFTER.stream(), varied.stream(), inputs.extraColumns(request.session()).stream())
                .flatMap(Function.identity())
                .filter(input -> !BEFORE.contains(input) && !input.is(Input.Trait.OF_ARRAY))
                .distinct()
                .toList();
    }

    List<String> columns() {
        List<String> columns = new ArrayList<>(FIRST);
        BEFORE.forEach(input -> columns.add(input.column()));
        columns.addAll(NUMBERS);
        after.forEach(input -> columns.add(input.column()));
        columns.addAll(inArray ? List.of("rows", "columns", Input.PITCH.column(), "pattern", "g") : List.of());
        return columns;
    }

    /** The results and what varies, under the inputs that are {@code shared}. */
    BriefTable brief(Predicate<Input> shared) {
        List<BriefTable.Column> columns = new ArrayList<>();
        varied.forEach(input -> columns.add(BriefTable.Column.of(input.label(), input.column(), input::formatAsField)));
        if (after.contains(Input.BULGE)
                && !varied.isEmpty()
                && !varied.contains(Input.BULGE)
                && !shared.test(Input.BULGE)) {
            columns.add(BriefTable.Column.of("bulge", Input.BULGE.column(), Quantity.ANGLE));
        }
        columns.addAll(List.of(
                new BriefTable.Column("mode", row -> row.apply("mode")),
                new BriefTable.Column(
                        "frequency",
                        row -> row.apply("status").equals("ok")
                                ? Quantity.FREQUENCY.format((Double) row.apply("frequency_hz"), 4)
                                : row.apply("status")),
                BriefTable.Column.of("damping", "damping_per_s", rate -> Numbers.format(rate, 4) + " /s"),
                BriefTable.Column.plain("Q", "Q"),
                BriefTable.Column.of("omega", "omega", omega -> omega),
                BriefTable.Column.of("beta", "beta", beta -> beta)));
        List<String> heading = inArray
                ? BriefTable.heading(
                        request,
                        shared,
                        true,
                        "pattern " + request.get(Settings.ARRAY).pattern())
                : BriefTable.heading(request, shared, false);
        return new BriefTable(heading, columns);
    }

    /** The row of a mode that has been solved, and may be overdamped. */
    List<Object> row(Mode mode) {
        ToDoubleFunction<Input> values = Session.of(mode)::get;
        double coupling =
                mode.array().map(array -> array.coupling(mode.pocket())).orElse(Double.NaN);
        return mode.isOverdamped()
                ? row(mode.number(), "overdamped", values, List.of(), coupling)
                : row(
                        mode.number(),
                        "ok",
                        values,
                        List.of(
                                mode.omega(),
                                mode.beta(),
                                mode.omega() / (2 * Math.PI),
                                mode.quality(),
                                mode.frequency(),
                                mode.damping()),
                        coupling);
    }

    /** The row of a mode that has no answer. {@code values} is NaN for an input that is not known. */
    List<Object> refusedRow(int number, ToDoubleFunction<Input> values) {
        return row(number, "refused", values, List.of(), Double.NaN);
    }

    private List<Object> row(
            int number, String status, ToDoubleFunction<Input> values, List<Double> results, double coupling) {
        List<Object> row = new ArrayList<>(List.of(
                EnumNames.of(request.get(Settings.MODEL)), request.options().azimuthal(), number, status));
        BEFORE.forEach(input -> row.add(values.applyAsDouble(input)));
        row.addAll(results.isEmpty() ? Collections.nCopies(NUMBERS.size(), Double.NaN) : results);
        after.forEach(input -> row.add(values.applyAsDouble(input)));
        if (inArray) {
            PitArray array = request.get(Settings.ARRAY);
            row.addAll(List.of(
                    array.rows(), array.columns(), values.applyAsDouble(Input.PITCH), array.pattern(), coupling));
        }
        return row;
    }

    /** Writes the modes of one pocket. */
    void write(List<Mode> modes, TableOptions output, Terminal terminal) throws IOException {
        output.write(
                terminal,
                columns(),
                brief(input -> !input.is(Input.Trait.OF_ARRAY) || !varied.contains(input)),
                rows -> {
                    for (Mode mode : modes) {
                        rows.add(row(mode));
                    }
                });
        modes.get(0)
                .array()
                .ifPresent(array -> output.stateError(array, modes.get(0).pocket(), terminal));
    }
}
