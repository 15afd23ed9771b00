package gaspocket.cli;

import gaspocket.io.table.TableFormat;
import gaspocket.study.fit.FitProblem;
import gaspocket.study.fit.FitResult;
import gaspocket.study.fit.FitSearch;
import gaspocket.study.fit.FitVariable;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "The inputs that best explain a measured sweep, with their standard errors.")
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A sweep in CSV or text.")
    private String file = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "INPUTS",
            description =
                    "Up to three, with commas: bulge, radius, depth, surface-tension, viscosity, pressure, kappa or pitch.")
    private String vary = "";

    @Mixin
    private final IntervalOptions ends = new IntervalOptions();

    @Mixin
    private final DataOptions data = new DataOptions();

    @Mixin
    private final TableOptions output = new TableOptions();

    @Override
    void run(Terminal terminal) throws IOException {
        List<FitVariable> varied = Arrays.stream(vary.split(",", -1))
                .map(name -> EnumNames.parse(FitVariable.class, "--vary", name.strip()))
                .toList();
        if (varied.contains(FitVariable.PITCH)) {
            inputs.varyPitch();
        }
        SolveRequest plain = inputs.request();
        TableFormat format = output.format();
        Measurement measured = data.measurement(file, Optional.empty(), terminal);
        SolveRequest request = plain.withSession(plain.session().with(Settings.MEASUREMENT, measured))
                .withOverrides(Overrides.NONE.holding(inputs.heldWhileVarying(FitVariable.inputsOf(varied))));
        FitResult result = FitSearch.fit(
                FitProblem.of(
                        request, inputs.inArray(), varied, ends.interval(Quantity.FREQUENCY::parse, measured.range())),
                curve -> {});
        output.write(terminal, List.of("parameter", "value", "standard_error"), rows -> {
            for (FitVariable variable : varied.stream().distinct().toList()) {
                rows.add(row(
                        variable.column(),
                        Objects.requireNonNull(result.estimates().get(variable))));
            }
            rows.add(row("gain", result.gain()));
        });
        if (format == TableFormat.TABLE) {
            result.summary().forEach(terminal.err()::println);
        }
        terminal.warn(result.warnings());
    }

    private static List<Object> row(String name, FitResult.Estimate estimate) {
        return List.of(name, estimate.value(), estimate.standardError());
    }
}
