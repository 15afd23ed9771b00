package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.io.table.TableFormat;
import gaspocket.numerics.Interval;
import gaspocket.physics.FitResult;
import gaspocket.physics.InstrumentTerm;
import gaspocket.rules.Input;
import gaspocket.study.fit.FitLosses;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "The inputs that best explain a measurement, with their standard errors.")
final class FitCommand extends PocketCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A sweep, or frequencies against an input; - is standard input. Default: the session's.")
    private @Nullable String file;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "INPUTS",
            description =
                    "Up to three, with commas: bulge, radius, depth, volume, neck, surface-tension, viscosity, pressure, kappa or pitch.")
    private String vary = "";

    @Option(names = "--mode", paramLabel = "N", description = "The mode whose frequencies were measured (default 0).")
    private @Nullable Integer mode;

    @Mixin
    private final AgainstOption over = new AgainstOption();

    @Mixin
    private final IntervalOptions ends = new IntervalOptions();

    @Mixin
    private final DataOptions data = new DataOptions();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        List<Input> varied = Arrays.stream(vary.split(",", -1))
                .map(name -> EnumNames.parse(Input.offeredFor(Input.Use.FIT), "--vary", name.strip()))
                .toList();
        inputs.noteVaried(varied);
        Optional<List<InstrumentTerm>> terms = instrument.named();
        SolveRequest plain = inputs.request().withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(varied)));
        TableFormat format = output.format();
        List<Reason> notes = new ArrayList<>();
        SessionFit fit;
        try {
            fit = fit(plain, measurement(plain, terminal, notes), varied, terms);
        } catch (UserFacingException refusal) {
            notes.forEach(terminal::tell);
            throw refusal;
        }
        FitResult result = fit.result();
        List<Reason> remarks = Reason.behind(result.remarks());
        int leading = result.isPoor() ? 1 : 0;
        terminal.warn(remarks.subList(0, leading));
        if (!fit.mendingTerms().isEmpty()) {
            terminal.err().println("For that fit, give " + InstrumentOption.flag(fit.mendingTerms()) + ".");
        }
        notes.forEach(terminal::tell);
        output.write(terminal, List.of("parameter", "value", "standard_error"), rows -> {
            for (Input variable : varied.stream().distinct().toList()) {
                rows.add(row(variable.column(), fit.estimate(variable)));
            }
            if (fit.session().get(Settings.MEASUREMENT).isSweep()) {
                rows.add(row("gain", result.gain()));
            }
            for (InstrumentTerm term : fit.terms()) {
                rows.add(row(EnumNames.of(term), result.instrument(term)));
                if (term == InstrumentTerm.CROSSTALK) {
                    rows.add(row("crosstalk_phase_deg", result.crosstalkPhase()));
                }
            }
        });
        // In a format for programs, the rows hold the values, so only the circumstances of the fit are printed here.
        (format == TableFormat.TABLE ? fit.summary() : fit.circumstances()).forEach(terminal.err()::println);
        terminal.warn(remarks.subList(leading, remarks.size()));
        new LossNote(wording(), terminal).printForFit(FitLosses.of(plain, fit), varied);
    }

    private Measurement measurement(SolveRequest request, Terminal terminal, List<Reason> notes) {
        if (file != null) {
            return data.measurement(file, over.input(), terminal, notes::add);
        }
        Measurement saved = request.get(Settings.MEASUREMENT);
        if (saved.points().isEmpty()) {
            throw new InvalidInputException("A fit needs a FILE of measurements, or a --session that holds one.");
        }
        return data.applyTo(saved, terminal, notes::add);
    }

    private SessionFit fit(
            SolveRequest plain, Measurement measured, List<Input> varied, Optional<List<InstrumentTerm>> terms) {
        Session session = InstrumentOption.apply(terms, plain.session().with(Settings.MEASUREMENT, measured));
        SolveRequest request =
                plain.withSession(mode == null ? session : session.withChecked(Settings.MODE, "--mode", mode));
        Interval range = ends.interval(
                (flag, text) -> measured.against()
                        .map(input -> input.parse(text))
                        .orElseGet(() -> Quantity.FREQUENCY.parse(flag, text)),
                measured.range());
        return SessionFit.of(request, inputs.inArray(), varied, range, curve -> {});
    }

    private static List<Object> row(String name, FitResult.Estimate estimate) {
        return List.of(name, estimate.value(), estimate.standardError());
    }
}
