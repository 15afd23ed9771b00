package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.UserFacingException;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.Resonances;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "The rows of solve, over a range of one input.")
final class SweepCommand extends PocketCommand {
    @Mixin
    private final TableOptions output = new TableOptions();

    @Option(
            names = "--over",
            paramLabel = "INPUT",
            description = "The input to vary, named as its flag, or pitch (default P, from 0 to 500).")
    private String over = "P";

    @Mixin
    private final RangeOptions range = new RangeOptions(201);

    /** One value of the input: its session, if there is such a pocket, and each mode. */
    private record Step(double value, Answer<Session> session, List<Answer<Mode>> modes) {
        boolean isAnswered() {
            return modes.stream().anyMatch(mode -> mode.value().isPresent());
        }
    }

    @Override
    void run(Terminal terminal) throws IOException {
        Input input = EnumNames.parse(Input.class, "--over", over);
        if (input != Input.P && !range.ends.hasBothEnds()) {
            throw new InvalidInputException("A sweep over " + over + " needs both --from and --to.");
        }
        SweepRange values = range.values((flag, text) -> input.parse(text));
        inputs.vary(input, "--over");
        DoubleFunction<Session> sessions = inputs.sessionsAlong(input);
        DoubleFunction<Step> steps = value -> step(value, sessions);
        // A sweep with no answer at all is refused before anything is written.
        Step first = values.stream()
                .mapToObj(steps)
                .filter(Step::isAnswered)
                .findFirst()
                .orElseThrow(() -> refusalAt(steps.apply(values.from()), input));
        SolveRequest request = inputs.request(first.session.orThrow());
        Predicate<Input> shared = request.withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(List.of(input))))
                .unmovedBy(input);
        ModeTable table = new ModeTable(inputs, request, Optional.of(input));
        RowWarnings warnings = new RowWarnings();
        Gaps gaps = new Gaps();
        List<Session> closest = new ArrayList<>(List.of(request.session()));
        output.write(
                terminal,
                table.columns(),
                table.brief(shared),
                rows -> values.solve(
                        steps,
                        step -> {
                            for (int n = 0; n < step.modes.size(); n++) {
                                Optional<Mode> mode = gaps.valueAt("mode " + n, step.value, step.modes.get(n));
                                mode.ifPresent(solved -> warnings.add(solved.warnings()));
                                rows.add(
                                        mode.isPresent()
                                                ? table.row(mode.get())
                                                : table.refusedRow(
                                                        n, each -> known(each, input, step, request, shared)));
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
    private UserFacingException refusalAt(Step step, Input swept) {
        return Answer.of(() -> solveOrAdvise(
                        inputs.request(step.session.orThrow()),
                        asked -> inputs.solver(asked).modes(asked.pocket()),
                        change -> change.input().filter(swept::setsTheSameAs).isEmpty()))
                .refusal()
                .orElseThrow()
                .exception();
    }

    private Step step(double value, DoubleFunction<Session> sessions) {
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
                .value()
                .map(session -> session.get(input))
                .orElse(shared.test(input) ? answered.get(input) : Double.NaN);
    }

    private static double pitchInRadii(Session session) {
        return session.get(Input.PITCH) / session.get(Input.RADIUS);
    }
}
