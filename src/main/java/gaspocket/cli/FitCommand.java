package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.numerics.Interval;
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
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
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
    private final IntervalOptions interval = new IntervalOptions();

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

        List<Reason> notes = new ArrayList<>();
        FitReport report = new FitReport(terminal, output, varied, notes);
        SessionFit fit;
        try {
            fit = fit(plain, measurement(plain, terminal, notes), varied, terms, report::showVerdict);
        } catch (UserFacingException refusal) {
            notes.forEach(terminal::tell);
            throw refusal;
        } catch (UncheckedIOException ofVerdict) {
            throw ofVerdict.getCause();
        }
        report.finish(fit);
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
            SolveRequest plain,
            Measurement measured,
            List<Input> varied,
            Optional<List<InstrumentTerm>> terms,
            ObjDoubleConsumer<SessionFit> progress) {
        Session session = InstrumentOption.apply(terms, plain.session().with(Settings.MEASUREMENT, measured));
        SolveRequest request =
                plain.withSession(mode == null ? session : session.withChecked(Settings.MODE, "--mode", mode));
        Interval range = interval.ends()
                .interval(
                        (flag, text) -> measured.against()
                                .map(input -> input.parse(text))
                                .orElseGet(() -> Quantity.FREQUENCY.parse(flag, text)),
                        measured.range());
        return SessionFit.of(request, inputs.inArray(), varied, range, curve -> {}, progress);
    }
}
