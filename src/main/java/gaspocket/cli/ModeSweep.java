package gaspocket.cli;

import gaspocket.errors.UserFacingException;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.MergedWarnings;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The rows of modes over the values of one input or two. They are written as they are solved. */
final class ModeSweep {
    private final PocketCommand command;
    private final PocketOptions inputs;
    private final SweepGrid grid;
    private final Function<Map<Input, Double>, Session> sessions;

    /** One value of each input: their session, if there is such a pocket, and each mode. */
    private record Step(Map<Input, Double> values, Answer<Session> session, List<Answer<Mode>> modes) {
        boolean isAnswered() {
            return modes.stream().anyMatch(mode -> mode.value().isPresent());
        }
    }

    ModeSweep(PocketCommand command, SweepGrid grid) {
        this.command = command;
        this.grid = grid;
        inputs = command.inputs;
        sessions = inputs.sessionsOfVaried();
    }

    void write(TableOptions output, Terminal terminal) throws IOException {
        // A sweep with no answer at all is refused before anything is written.
        Step first = IntStream.range(0, grid.count())
                .mapToObj(this::step)
                .filter(Step::isAnswered)
                .findFirst()
                .orElseThrow(() -> refusalAt(step(0)));
        SolveRequest request = inputs.request(first.session.orThrow());
        Predicate<Input> shared = sharedBy(request);
        // In a sealed pit, a sweep of the bulge is of the one with which it is sealed.
        boolean isSealed = request.session().isSealed() || grid.inputs().contains(Input.TIME);
        UnaryOperator<Input> column = input -> isSealed ? input.independent() : input;
        ModeTable table = new ModeTable(
                inputs, request, grid.inputs().stream().map(column).toList());
        MergedWarnings warnings = new MergedWarnings();
        RefusedRows refused = new RefusedRows(grid.inputs());
        List<Session> closest = new ArrayList<>(List.of(request.session()));
        output.write(
                terminal,
                table.columns(),
                table.brief(shared),
                rows -> SweepRange.solveEach(
                        grid.count(),
                        this::step,
                        step -> {
                            for (int n = 0; n < step.modes.size(); n++) {
                                Optional<Mode> mode = step.modes.get(n).value();
                                refused.add(n, step.values, step.modes.get(n).refusal());
                                mode.ifPresent(solved -> warnings.add(solved.warnings()));
                                rows.add(
                                        mode.isPresent()
                                                ? table.row(mode.get())
                                                : table.refusedRow(
                                                        n, each -> known(each, column, step, request, shared)));
                            }
                            if (inputs.inArray()
                                    && step.isAnswered()
                                    && pitchInRadii(step.session.orThrow()) < pitchInRadii(closest.get(0))) {
                                closest.set(0, step.session.orThrow());
                            }
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(refused.notes());
        if (inputs.inArray()) {
            output.stateError(closest.get(0).get(Settings.ARRAY), closest.get(0).pocket(), terminal);
        }
    }

    /** Whether an input has the same value in every row. */
    private Predicate<Input> sharedBy(SolveRequest request) {
        SolveRequest holding = request.withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(grid.inputs())));
        return grid.inputs().size() == 1 ? holding.unmovedBy(grid.inputs().get(0)) : holding.unmovedBy(grid.inputs());
    }

    /** For a step that has no answer. Its remedies leave the inputs that are swept alone. */
    private UserFacingException refusalAt(Step step) {
        return Answer.of(() -> command.solveOrAdvise(
                        inputs.request(step.session.orThrow()),
                        asked -> inputs.solver(asked).modes(asked.pocket()),
                        change -> grid.inputs().stream()
                                .noneMatch(swept -> change.input()
                                        .filter(swept::setsTheSameAs)
                                        .isPresent())))
                .refusal()
                .orElseThrow()
                .exception();
    }

    private Step step(int index) {
        Map<Input, Double> values = grid.at(index);
        Answer<Session> session = Answer.of(() -> sessions.apply(values));
        int count = inputs.options().modeCount();
        return new Step(
                values,
                session,
                session.value()
                        .map(made -> Resonances.each(inputs.solver(inputs.request(made)), made.pocket(), count))
                        .orElseGet(() -> Collections.nCopies(
                                count, Answer.refused(session.refusal().orElseThrow()))));
    }

    /** An input of a refused row. Where there is no such pocket, only the varied ones are known, and those that every row shares. */
    private static double known(
            Input input, UnaryOperator<Input> column, Step step, SolveRequest answered, Predicate<Input> shared) {
        return step.values.entrySet().stream()
                .filter(varied -> column.apply(varied.getKey()) == input)
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> step.session.map(session -> session.get(input)).value())
                .orElse(shared.test(input) ? answered.get(input) : Double.NaN);
    }

    private static double pitchInRadii(Session session) {
        return session.get(Input.PITCH) / session.get(Input.RADIUS);
    }
}
