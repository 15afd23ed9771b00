package gaspocket.cli;

import gaspocket.figure.response.ResponseCharts;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.advice.LossCheck;
import gaspocket.study.result.DrivenPit;
import gaspocket.study.result.MergedWarnings;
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

@Command(
        name = "response",
        description = {
            "The steady motion under sound, at one frequency or over a range of them.",
            "The columns centre and H, the change of volume, are dimensionless; amplitude_m is the swing of the centre."
        })
final class ResponseCommand extends PocketCommand {
    private static final List<String> COLUMNS =
            List.of("omega", "frequency_hz", "centre_re", "centre_im", "H_re", "H_im", "amplitude_m", "phase_deg");

    @Mixin
    private final TableOptions output = new TableOptions();

    @Mixin
    private final DriveOptions drive = new DriveOptions();

    @Mixin
    private final RangeOptions range = new RangeOptions(400);

    @Mixin
    private final OtherPitsOption others = new OtherPitsOption();

    private static final String DEPINNING = "depinning_pa";

    /** The motion of each pit, at the first one's ω. */
    private record Line(double omega, List<Answer<Response>> responses) {}

    @Override
    void run(Terminal terminal) throws IOException {
        SolveRequest request = others.requestOfTable(inputs);
        Session session = drive.tuned(request, inputs.inArray(), terminal);
        Pocket pocket = request.pocket();
        Solver solver = inputs.solver(request);
        SweepRange steps = drive.steps(session, range);
        double pressure = session.get(Settings.SOUND_PRESSURE);
        List<Response> atRest = solveOrAdvise(
                request.withSession(session),
                asked -> atRest(asked, steps.count() == 1 ? DriveOptions.first(steps, session, asked.session()) : 0));
        PitRows pits = new PitRows(request.withSession(session));
        MergedWarnings warnings = new MergedWarnings();
        atRest.forEach(response -> warnings.add(response.warnings(0)));
        Gaps gaps = new Gaps();
        HighestRows highest = new HighestRows();
        List<String> columns = Stream.concat(
                        COLUMNS.stream(), Stream.of(DEPINNING).filter(column -> session.hasContactAngle()))
                .toList();
        output.write(
                terminal,
                pits.columns(columns),
                brief(pits, session),
                rows -> steps.solve(
                        omega -> new Line(omega, pits.responses(solver, omega)),
                        line -> {
                            for (DrivenPit pit : pits.pits()) {
                                Answer<Response> response = line.responses.get(pit.place());
                                List<Double> results = results(pits, pit, line, gaps);
                                rows.add(pits.row(pit, line.omega, Optional.of(results), results.size()));
                                response.value().ifPresent(solved -> warnings.add(solved.warnings(pressure)));
                            }
                            line.responses
                                    .get(0)
                                    .value()
                                    .ifPresent(solved -> highest.offer(
                                            solved,
                                            solved.shape().volumeChange().abs()));
                        },
                        terminal.progress()));
        terminal.warn(warnings.reasons());
        terminal.warn(pits.notes(gaps));
        if (inputs.inArray()) {
            output.stateError(session.get(Settings.ARRAY), pocket, terminal);
        }
        // Both losses act through the volume, so they are tried where that swings most. Of several pits, the first
        // one's mode tells.
        LossCheck check = new LossCheck(request);
        new LossNote(wording(), terminal)
                .print(
                        pits.isSingle()
                                ? highest.responses()
                                        .map(rows -> check.mostChanged(solver, pocket, rows))
                                        .flatMap(omega -> check.ofAmplitude(solver, pocket, omega))
                                : check.ofLoudest(solver, pocket));
    }

    /**
     * Returns each pit's response at ω = 0, after requiring that its volume change can be solved at {@code omega}. A table of
     * one frequency passes its own ω, so that it is refused and not left empty. A range passes 0, since there a refused row
     * only leaves a gap.
     */
    private List<Response> atRest(SolveRequest request, double omega) {
        Solver solver = inputs.solver(request);
        PitRows pits = new PitRows(request);
        pits.responses(solver, omega)
                .forEach(response -> DrivenMotion.of(response).volume().require());
        return pits.responses(solver, 0).stream().map(Answer::orThrow).toList();
    }

    private BriefTable brief(PitRows pits, Session session) {
        List<BriefTable.Column> columns = new ArrayList<>(List.of(
                BriefTable.Column.of("frequency", "frequency_hz", Quantity.FREQUENCY),
                BriefTable.Column.of("amplitude", "amplitude_m", Quantity.LENGTH),
                BriefTable.Column.of("phase", "phase_deg", Quantity.ANGLE),
                new BriefTable.Column("mean elevation", row -> {
                    double size = Math.hypot((Double) row.apply("H_re"), (Double) row.apply("H_im"));
                    return Double.isNaN(size) ? "-" : Quantity.LENGTH.format(size * scaleOf(pits.pitOf(row)), 4);
                }),
                BriefTable.Column.plain("omega", "omega")));
        if (session.hasContactAngle()) {
            columns.add(BriefTable.Column.of("depinning", DEPINNING, Quantity.PRESSURE));
        }
        return pits.brief(columns, inputs.inArray());
    }

    /** The metres in a unit of a pit's elevation. */
    private static double scaleOf(Session pit) {
        return pit.elevationScale(pit.get(Settings.SOUND_PRESSURE));
    }

    /** The cells of a pit's row after the frequency. {@code gaps} is told of each that is empty. */
    private static List<Double> results(PitRows pits, DrivenPit pit, Line line, Gaps gaps) {
        Answer<Response> response = line.responses.get(pit.place());
        Session session = pit.request().session();
        DrivenMotion motion = DrivenMotion.of(response);
        Complex centre = gaps.valueAt(pits.nameOf(DrivenMotion.CENTRE, pit), line.omega, motion.centre())
                .orElse(Complex.NaN);
        Complex volume = gaps.valueAt(pits.nameOf(DrivenMotion.VOLUME, pit), line.omega, motion.volume())
                .orElse(Complex.NaN);
        List<Double> results = new ArrayList<>(List.of(
                centre.getReal(),
                centre.getImaginary(),
                volume.getReal(),
                volume.getImaginary(),
                centre.abs() * scaleOf(session),
                ResponseCharts.degrees(centre)));
        if (session.hasContactAngle()) {
            results.add(gaps.valueAt(
                            pits.nameOf(DrivenMotion.DEPINNING, pit),
                            line.omega,
                            response.map(Response::depinningPressure))
                    .orElse(Double.NaN));
        }
        return results;
    }
}
