package gaspocket.cli;

import gaspocket.errors.UserFacingException;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.MergedWarnings;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** The rows of modes over a range of one input. They are written as they are solved. */
final class ModeSweep {
    private final PocketCommand command;
    private final PocketOptions inputs;
    private final Input input;
    private final DoubleFunction<Session> sessions;

    /** One value of the input: its session, if there is such a pocket, and each mode. */
    private record Step(double value, Answer<Session> session, List<Answer<Mode>> modes) {
        boolean isAnswered() {
            return modes.stream().anyMatch(mode -> mode.value().isPresent());
        }
    }

    ModeSweep(PocketCommand command, Input input) {
        this.command = command;
        this.input = input;
        inputs = command.inputs;
        sessions = inputs.sessionsAlong(input);
    }

    void write(SweepRange values, TableOptions output, Terminal terminal) throws IOException {

        // A sweep with no answer at all is refused before anything is written.
        Step first = values.stream()
                .mapToObj(this::step)
                .filter(Step::isAnswered)
                .findFirst()
                .orElseThrow(() -> refusalAt(step(values.from())));
        SolveRequest request = inputs.request(first.session.orThrow());
        Predicate<Input> shared = request.withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(List.of(input))))
                .unmovedBy(input);
        // In a sealed pit, a sweep of the bulge is of the one with which it is sealed.
        Input varied = request.session().isSealed() ? input.independent() : input;
        ModeTable table = new ModeTable(inputs, request, Optional.of(varied));
        MergedWarnings warnings = new MergedWarnings();
        Gaps gaps = new Gaps();
        List<Session> closest = new ArrayList<>(List.of(request.session()));
        output.write(
                terminal,
                table.columns(),
                table.brief(shared),
                rows -> values.solve(
                        this::step,
                        step -> {
                            for (int n = 0; n < step.modes.size(); n++) {
                                Optional<Mode> mode = gaps.valueAt("mode " + n, step.value, step.modes.get(n));
                                mode.ifPresent(solved -> warnings.add(solved.warnings()));
                                rows.add(
                                        mode.isPresent()
                                                ? table.row(mode.get())
                                                : table.refusedRow(
                                                        n, each -> known(each, varied, step, request, shared)));
                            }
                            if (inputs.inArray()
                                    && step.isAnswered()
                                    && pitchInRadii(step.session.orThrow()) < pitchInRadii(closest.get(0))) {
                                closest.set(0, step.session.orThrow());
                            }
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(gaps.notes("Rows are refused", value -> Gaps.place(input, value), Optional.empty()));
        if (inputs.inArray()) {
            output.stateError(closest.get(0).get(Settings.ARRAY), closest.get(0).pocket(), terminal);
        }
    }

    /** For a step that has no answer. Its remedies leave the input that is swept alone. */
    private UserFacingException refusalAt(Step step) {
        return Answer.of(() -> command.solveOrAdvise(
                        inputs.request(step.session.orThrow()),
                        asked -> inputs.solver(asked).modes(asked.pocket()),
                        change -> change.input().filter(input::setsTheSameAs).isEmpty()))
                .refusal()
                .orElseThrow()
                .exception();
    }

    private Step step(double value) {
        Answer<Session> session = Answer.of(() -> sessions.apply(value));
        int count = inputs.options().modeCount();
        return new Step(
                value,
                session,
                session.value()
                        .map(made -> Resonances.each(inputs.solver(inputs.request(made)), made.pocket(), count))
                        .orElseGet(() -> Collections.nCopies(
                                count, Answer.refused(session.refusal().orElseThrow()))));
    }

    /** An input of a refused row. Where there is no such pocket, only the varied one is known, and those that every row shares. */
    private static double known(Input input, Input varied, Step step, SolveRequest answered, Predicate<Input> shared) {
        if (input == varied) {
            return step.value;
        }
        return step.session
                .map(session -> session.get(input))
                .value()
                .orElse(shared.test(input) ? answered.get(input) : Double.NaN);
    }

    private static double pitchInRadii(Session session) {
        return session.get(Input.PITCH) / session.get(Input.RADIUS);
    }
}
