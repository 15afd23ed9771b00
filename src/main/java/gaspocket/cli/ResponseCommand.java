package gaspocket.cli;

import gaspocket.figure.response.ResponseCharts;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    private record Line(double omega, Answer<Response> response) {}

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = inputs.request();
        Session session = drive.tuned(request, inputs.inArray(), terminal);
        Pocket pocket = request.pocket();
        Solver solver = inputs.solver(request);
        SweepRange steps = drive.steps(session, range);
        // A single frequency with no answer is an error. In a range it only leaves a gap, so ω = 0 is solved instead,
        // to check the pocket against the limits.
        Response unused = solver.response(pocket, steps.count() == 1 ? steps.from() : 0);
        double pressure = session.get(Settings.SOUND_PRESSURE);
        Set<String> warnings = new LinkedHashSet<>();
        Gaps gaps = new Gaps();
        Peak peak = new Peak();
        output.write(
                terminal,
                COLUMNS,
                brief(request, session),
                rows -> steps.solve(
                        omega -> new Line(omega, Answer.of(() -> solver.response(pocket, omega))),
                        line -> {
                            Optional<Response> response = gaps.valueAt(line.omega, line.response);
                            rows.add(DriveOptions.row(
                                    line.omega,
                                    pocket,
                                    response.map(solved -> results(solved, pressure)),
                                    COLUMNS.size()));
                            response.ifPresent(solved -> {
                                warnings.addAll(solved.warnings(pressure));
                                peak.offer(
                                        line.omega,
                                        solved.shape().volumeChange().abs());
                            });
                        },
                        terminal.progress()));
        terminal.warn(warnings);
        terminal.warn(DriveOptions.sentences(gaps, pocket));
        if (inputs.inArray()) {
            output.stateError(session.get(Settings.ARRAY), pocket, terminal);
        }
        // Both losses act through the volume, so they are tried where that swings most.
        LossNote.print(
                peak.omega().flatMap(omega -> new LossCheck(request).ofAmplitude(solver, pocket, omega)), terminal);
    }

    private BriefTable brief(SolveRequest request, Session session) {
        return new BriefTable(
                BriefTable.heading(request, input -> true, inputs.inArray(), BriefTable.sound(session)),
                List.of(
                        BriefTable.Column.of("frequency", "frequency_hz", Quantity.FREQUENCY),
                        BriefTable.Column.of("amplitude", "amplitude_m", Quantity.LENGTH),
                        BriefTable.Column.of("phase", "phase_deg", Quantity.ANGLE),
                        BriefTable.Column.plain("omega", "omega")));
    }

    private static List<Double> results(Response response, double soundPressure) {
        Complex centre = response.shape().elevation(0);
        Complex volume = response.shape().volumeChange();
        return List.of(
                centre.getReal(),
                centre.getImaginary(),
                volume.getReal(),
                volume.getImaginary(),
                centre.abs() * response.scale(soundPressure),
                ResponseCharts.degrees(centre));
    }
}
