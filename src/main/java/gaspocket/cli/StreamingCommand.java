package gaspocket.cli;

import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Solver;
import gaspocket.physics.Streaming;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "streaming",
        description = "The steady jet and vortex that sound drives, at one frequency or over a range.")
final class StreamingCommand extends PocketCommand {
    private static final List<String> COLUMNS = List.of(
            "omega",
            "frequency_hz",
            "jet",
            "jet_z",
            "circulation",
            "vortex_r",
            "vortex_z",
            "jet_m_per_s",
            "circulation_m3_per_s",
            "reynolds");

    @Mixin
    private final TableOptions output = new TableOptions();

    @Mixin
    private final DriveOptions drive = new DriveOptions();

    @Mixin
    private final RangeOptions range = new RangeOptions(40);

    @Option(
            names = "--r",
            paramLabel = "X",
            description = "With --z, adds the velocity this far from the axis, in radii.")
    private @Nullable String r;

    @Option(names = "--z", paramLabel = "X", description = "And this high above the wall, in radii.")
    private @Nullable String z;

    private record Line(double omega, Answer<Streaming> streaming, Optional<List<Double>> results) {}

    @Override
    void run(Terminal terminal) throws IOException {
        if ((r == null) != (z == null)) {
            throw new InvalidInputException("A point needs both --r and --z.");
        }
        inputs.requireCombinable(Combination.of(Feature.STREAMING));
        SolveRequest request = inputs.request();
        Session session = drive.tuned(request, inputs.inArray(), terminal);
        SweepRange steps = drive.steps(session, range);
        DoubleFunction<Line> lines = omega -> line(request.solver(), session, omega, steps.count() == 1);
        // The first row is solved before anything is written, so that bad input is refused alone.
        solveOrAdvise(
                request.withSession(session),
                asked -> line(
                        asked.solver(),
                        asked.session(),
                        DriveOptions.first(steps, session, asked.session()),
                        steps.count() == 1));
        List<String> columns = Stream.concat(COLUMNS.stream(), r == null ? Stream.empty() : Stream.of("u_r", "u_z"))
                .toList();
        Gaps gaps = new Gaps();
        HighestRows highest = new HighestRows();
        RowWarnings warnings = new RowWarnings();
        output.write(
                terminal,
                columns,
                brief(request, session),
                rows -> steps.solve(
                        lines,
                        line -> {
                            rows.add(DriveOptions.row(line.omega, session.pocket(), line.results, columns.size()));
                            gaps.valueAt("the jet", line.omega, line.streaming).ifPresent(streaming -> {
                                warnings.add(streaming.warnings(session.get(Settings.SOUND_PRESSURE)));
                                highest.offer(streaming.response(), Math.abs(streaming.jet()));
                            });
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(DriveOptions.notes(gaps, session.pocket()));
        LossCheck check = new LossCheck(request);
        new LossNote(wording(), terminal)
                .print(highest.responses()
                        .map(rows -> check.mostChanged(request.solver(), session.pocket(), rows))
                        .flatMap(omega -> check.ofJet(session.pocket(), omega)));
    }

    /** In a range, a frequency that is not resolved only leaves a gap. Any other refusal holds for every row. */
    private Line line(Solver solver, Session session, double omega, boolean alone) {
        Answer<Streaming> streaming = Answer.of(() -> solver.streaming(session.pocket(), omega));
        boolean gap = !alone
                && streaming
                        .refusal()
                        .filter(refusal -> refusal.kind().failure() == Failure.NOT_CONVERGED)
                        .isPresent();
        return new Line(omega, streaming, gap ? Optional.empty() : Optional.of(results(streaming.orThrow(), session)));
    }

    private List<Double> results(Streaming streaming, Session session) {
        Streaming.Vortex vortex = streaming.vortex();
        double pressure = session.get(Settings.SOUND_PRESSURE);
        double speed = streaming.speedScale(pressure);
        List<Double> results = new ArrayList<>(List.of(
                streaming.jet(),
                streaming.jetHeight(),
                vortex.circulation(),
                vortex.r(),
                vortex.z(),
                speed * streaming.jet(),
                speed * vortex.circulation() * Math.pow(session.get(Input.RADIUS), 2),
                streaming.reynolds(pressure)));
        if (r != null && z != null) {
            Streaming.Velocity velocity =
                    streaming.velocity(Quantity.NUMBER.parse("--r", r), Quantity.NUMBER.parse("--z", z));
            results.addAll(List.of(velocity.radial(), velocity.axial()));
        }
        return results;
    }

    /** With a point, its velocity takes the place of the vortex's centre. */
    private BriefTable brief(SolveRequest request, Session session) {
        double a = session.get(Input.RADIUS);
        double speed = session.speedScale(session.get(Settings.SOUND_PRESSURE));
        DoubleFunction<Object> length = radii -> Quantity.LENGTH.format(a * radii, 3);
        DoubleFunction<Object> velocity = units -> Numbers.format(1e3 * speed * units, 3) + " mm/s";
        return new BriefTable(
                BriefTable.heading(request, input -> true, false, BriefTable.sound(session)),
                List.of(
                        BriefTable.Column.of("frequency", "frequency_hz", Quantity.FREQUENCY),
                        BriefTable.Column.of("jet", "jet", velocity),
                        BriefTable.Column.of("at height", "jet_z", length),
                        BriefTable.Column.of(
                                "circulation", "circulation_m3_per_s", rate -> Quantity.FLOW_RATE.format(rate, 3)),
                        r == null
                                ? BriefTable.Column.of("vortex r", "vortex_r", length)
                                : BriefTable.Column.of("u_r", "u_r", velocity),
                        r == null
                                ? BriefTable.Column.of("vortex z", "vortex_z", length)
                                : BriefTable.Column.of("u_z", "u_z", velocity),
                        BriefTable.Column.of("Re", "reynolds", reynolds -> Numbers.round(reynolds, 3))));
    }
}
