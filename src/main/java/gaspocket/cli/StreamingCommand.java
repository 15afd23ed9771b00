package gaspocket.cli;

import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Streaming;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.DrivenPit;
import gaspocket.study.result.MergedWarnings;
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
import java.util.function.BiFunction;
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

    @Mixin
    private final OtherPitsOption others = new OtherPitsOption();

    @Option(
            names = "--r",
            paramLabel = "X",
            description = "With --z, adds the velocity this far from the axis, in radii.")
    private @Nullable String r;

    @Option(names = "--z", paramLabel = "X", description = "And this high above the wall, in radii.")
    private @Nullable String z;

    /** The streaming of one pit, at the first one's ω. */
    private record Line(double omega, DrivenPit pit, Answer<Streaming> streaming, Optional<List<Double>> results) {}

    @Override
    void run(Terminal terminal) throws IOException {
        if ((r == null) != (z == null)) {
            throw new InvalidInputException("A point needs both --r and --z.");
        }
        SolveRequest request = others.requestOfTable(inputs);
        inputs.requireCombinable(Combination.of(Feature.STREAMING));
        Session session = drive.tuned(request, inputs.inArray(), terminal);
        SweepRange steps = drive.steps(session, range);
        // The first rows are solved before anything is written, so that bad input is refused alone.
        solveOrAdvise(
                request.withSession(session),
                asked -> lines(
                        new PitRows(asked), DriveOptions.first(steps, session, asked.session()), steps.count() == 1));
        PitRows pits = new PitRows(request.withSession(session));
        List<String> columns = Stream.concat(COLUMNS.stream(), r == null ? Stream.empty() : Stream.of("u_r", "u_z"))
                .toList();
        Gaps gaps = new Gaps();
        HighestRows highest = new HighestRows();
        MergedWarnings warnings = new MergedWarnings();
        output.write(
                terminal,
                pits.columns(columns),
                brief(pits),
                rows -> steps.solve(
                        omega -> lines(pits, omega, steps.count() == 1),
                        lines -> {
                            for (Line line : lines) {
                                rows.add(pits.row(line.pit, line.omega, line.results, columns.size() - 2));
                                gaps.valueAt(pits.nameOf("the jet", line.pit), line.omega, line.streaming)
                                        .ifPresent(streaming ->
                                                warnings.add(streaming.warnings(session.get(Settings.SOUND_PRESSURE))));
                            }
                            lines.get(0)
                                    .streaming
                                    .value()
                                    .ifPresent(streaming ->
                                            highest.offer(streaming.response(), Math.abs(streaming.jet())));
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(pits.notes(gaps));
        LossCheck check = new LossCheck(request);
        new LossNote(wording(), terminal)
                .print(
                        pits.isSingle()
                                ? highest.responses()
                                        .map(rows -> check.mostChanged(request.solver(), session.pocket(), rows))
                                        .flatMap(omega -> check.ofJet(session.pocket(), omega))
                                : check.ofLoudest(request.solver(), session.pocket()));
    }

    private List<Line> lines(PitRows pits, double omega, boolean alone) {
        return pits.pits().stream()
                .map(pit -> line(pit, omega, pits.omegaOf(pit, omega), alone))
                .toList();
    }

    /** In a range, a frequency that is not resolved only leaves a gap. Any other refusal holds for every row. */
    private Line line(DrivenPit pit, double omega, double ownOmega, boolean alone) {
        Answer<Streaming> streaming = Answer.of(() -> pit.streaming(ownOmega));
        boolean gap = !alone
                && streaming
                        .refusal()
                        .filter(refusal -> refusal.kind().failure() == Failure.NOT_CONVERGED)
                        .isPresent();
        return new Line(
                omega,
                pit,
                streaming,
                gap
                        ? Optional.empty()
                        : Optional.of(results(streaming.orThrow(), pit.request().session())));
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
    private BriefTable brief(PitRows pits) {
        BiFunction<Session, Double, Object> length =
                (pit, radii) -> Quantity.LENGTH.format(pit.get(Input.RADIUS) * radii, 3);
        BiFunction<Session, Double, Object> velocity = (pit, units) ->
                Numbers.format(1e3 * pit.speedScale(pit.get(Settings.SOUND_PRESSURE)) * units, 3) + " mm/s";
        return pits.brief(
                List.of(
                        BriefTable.Column.of("frequency", "frequency_hz", Quantity.FREQUENCY),
                        pits.column("jet", "jet", velocity),
                        pits.column("at height", "jet_z", length),
                        BriefTable.Column.of(
                                "circulation", "circulation_m3_per_s", rate -> Quantity.FLOW_RATE.format(rate, 3)),
                        r == null ? pits.column("vortex r", "vortex_r", length) : pits.column("u_r", "u_r", velocity),
                        r == null ? pits.column("vortex z", "vortex_z", length) : pits.column("u_z", "u_z", velocity),
                        BriefTable.Column.of("Re", "reynolds", reynolds -> Numbers.round(reynolds, 3))),
                false);
    }
}
