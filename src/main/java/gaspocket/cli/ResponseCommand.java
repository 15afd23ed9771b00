package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.response.ResponseCharts;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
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

    private record Line(List<Object> cells, List<String> warnings) {}

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = inputs.request();
        Session session = drive.applyTo(request.session());
        Pocket pocket = request.pocket();
        Solver solver = inputs.solver(request);
        SweepRange steps = drive.steps(session, range);
        // A single frequency with no answer is an error. In a range it only leaves a gap, so ω = 0 is solved instead,
        // to check the pocket against the limits.
        Response unused = solver.response(pocket, steps.count() == 1 ? steps.from() : 0);
        Set<String> warnings = new LinkedHashSet<>();
        output.write(
                terminal,
                COLUMNS,
                rows -> steps.solve(
                        omega -> line(solver, pocket, omega, session.get(Settings.SOUND_PRESSURE)),
                        line -> {
                            rows.add(line.cells);
                            warnings.addAll(line.warnings);
                        },
                        terminal.progress()));
        terminal.warn(warnings);
        if (inputs.inArray()) {
            output.stateError(session.get(Settings.ARRAY), pocket, terminal);
        }
    }

    private static Line line(Solver solver, Pocket pocket, double omega, double soundPressure) {
        List<Object> cells = new ArrayList<>(List.of(omega, omega * ResponseResult.hertzPerOmega(pocket)));
        try {
            Response response = solver.response(pocket, omega);
            Complex centre = response.shape().elevation(0);
            Complex volume = response.shape().volumeChange();
            cells.addAll(List.of(
                    centre.getReal(),
                    centre.getImaginary(),
                    volume.getReal(),
                    volume.getImaginary(),
                    centre.abs() * response.scale(soundPressure),
                    ResponseCharts.degrees(centre)));
            return new Line(cells, response.warnings(soundPressure));
        } catch (UserFacingException noAnswer) {
            cells.addAll(Collections.nCopies(COLUMNS.size() - cells.size(), Double.NaN));
            String reason = omega > 1e6 ? "ω is above 1e6" : ErrorPhrases.clause(noAnswer.getMessage());
            return new Line(cells, List.of("Some rows are empty, where " + reason + "."));
        }
    }
}
