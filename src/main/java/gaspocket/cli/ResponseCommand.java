package gaspocket.cli;

import gaspocket.figure.response.ResponseCharts;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "response", description = "The steady motion under sound, at one frequency or over a range of them.")
final class ResponseCommand extends PocketCommand {
    private static final List<String> COLUMNS =
            List.of("omega", "frequency_hz", "centre_re", "centre_im", "H_re", "H_im", "amplitude_m", "phase_deg");

    @Mixin
    private final TableOptions output = new TableOptions();

    @Mixin
    private final DriveOptions drive = new DriveOptions();

    @Mixin
    private final RangeOptions range = new RangeOptions(400);

    private static final String DEPINNING = "depinning_pa";

    private record Line(double omega, Answer<Response> response) {}

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = inputs.request();
        Session session = drive.tuned(request, inputs.inArray(), terminal);
        Pocket pocket = request.pocket();
        Solver solver = inputs.solver(request);
        SweepRange steps = drive.steps(session, range);
        double pressure = session.get(Settings.SOUND_PRESSURE);
        Response atRest = solveOrAdvise(
                request.withSession(session),
                asked -> atRest(asked, steps.count() == 1 ? DriveOptions.first(steps, session, asked.session()) : 0));
        RowWarnings warnings = new RowWarnings();
        warnings.add(atRest.warnings(0));
        Gaps gaps = new Gaps();
        HighestRows highest = new HighestRows();
        List<String> columns = Stream.concat(
                        COLUMNS.stream(), Stream.of(DEPINNING).filter(column -> session.hasContactAngle()))
                .toList();
        output.write(
                terminal,
                columns,
                brief(request, session),
                rows -> steps.solve(
                        omega -> new Line(omega, Answer.of(() -> solver.response(pocket, omega))),
                        line -> {
                            DrivenMotion motion = DrivenMotion.of(line.response);
                            Complex centre = gaps.valueAt(DrivenMotion.CENTRE, line.omega, motion.centre())
                                    .orElse(Complex.NaN);
                            Complex volume = gaps.valueAt(DrivenMotion.VOLUME, line.omega, motion.volume())
                                    .orElse(Complex.NaN);
                            List<Double> results = new ArrayList<>(results(centre, volume, atRest.scale(pressure)));
                            if (session.hasContactAngle()) {
                                results.add(gaps.valueAt(
                                                DrivenMotion.DEPINNING,
                                                line.omega,
                                                line.response.map(Response::depinningPressure))
                                        .orElse(Double.NaN));
                            }
                            rows.add(DriveOptions.row(line.omega, pocket, Optional.of(results), columns.size()));
                            line.response.value().ifPresent(solved -> {
                                warnings.add(solved.warnings(pressure));
                                highest.offer(solved, volume.abs());
                            });
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(DriveOptions.notes(gaps, pocket));
        if (inputs.inArray()) {
            output.stateError(session.get(Settings.ARRAY), pocket, terminal);
        }
        // Both losses act through the volume, so they are tried where that swings most.
        LossCheck check = new LossCheck(request);
        new LossNote(wording(), terminal)
                .print(highest.responses()
                        .map(rows -> check.mostChanged(solver, pocket, rows))
                        .flatMap(omega -> check.ofAmplitude(solver, pocket, omega)));
    }

    /**
     * Returns the response at ω = 0, after requiring that the volume change can be solved at {@code omega}. A table of
     * one row passes its own ω, so that it is refused and not left empty. A range passes 0, since there a refused row
     * only leaves a gap.
     */
    private Response atRest(SolveRequest request, double omega) {
        Solver solver = inputs.solver(request);
        DrivenMotion.of(Answer.of(() -> solver.response(request.pocket(), omega)))
                .volume()
                .require();
        return solver.response(request.pocket(), 0);
    }

    private BriefTable brief(SolveRequest request, Session session) {
        List<BriefTable.Column> columns = new ArrayList<>(List.of(
                BriefTable.Column.of("frequency", "frequency_hz", Quantity.FREQUENCY),
                BriefTable.Column.of("amplitude", "amplitude_m", Quantity.LENGTH),
                BriefTable.Column.of("phase", "phase_deg", Quantity.ANGLE),
                new BriefTable.Column("mean elevation", row -> {
                    double size = Math.hypot((Double) row.apply("H_re"), (Double) row.apply("H_im"));
                    return Double.isNaN(size)
                            ? "-"
                            : Quantity.LENGTH.format(
                                    size * session.elevationScale(session.get(Settings.SOUND_PRESSURE)), 4);
                }),
                BriefTable.Column.plain("omega", "omega")));
        if (session.hasContactAngle()) {
            columns.add(BriefTable.Column.of("depinning", DEPINNING, Quantity.PRESSURE));
        }
        return new BriefTable(
                BriefTable.heading(request, input -> true, inputs.inArray(), BriefTable.sound(session)), columns);
    }

    /** {@code scale} is the metres in a unit of elevation. */
    private static List<Double> results(Complex centre, Complex volume, double scale) {
        return List.of(
                centre.getReal(),
                centre.getImaginary(),
                volume.getReal(),
                volume.getImaginary(),
                centre.abs() * scale,
                ResponseCharts.degrees(centre));
    }
}
