package gaspocket.cli;

import gaspocket.errors.Reason;
import gaspocket.io.table.TableFormat;
import gaspocket.physics.FitResult;
import gaspocket.physics.InstrumentTerm;
import gaspocket.rules.Input;
import gaspocket.study.fit.SessionFit;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Prints a fit. A poor one's verdict and values come at once, and its advice when the search for a remedy has ended. */
final class FitReport {
    private final Terminal terminal;
    private final TableOptions output;
    private final TableFormat format;
    private final List<Input> varied;
    private final List<Reason> notes;
    private final DoubleConsumer progress;

    /** The remarks that were printed with the values; null until then. */
    private @Nullable List<Reason> printed;

    /** {@code notes} are those on reading the file. They are taken out of the list when they are printed. */
    FitReport(Terminal terminal, TableOptions output, List<Input> varied, List<Reason> notes) {
        this.terminal = terminal;
        this.output = output;
        this.varied = varied;
        this.notes = notes;
        format = output.format();
        progress = terminal.progress();
    }

    /** Called again and again while a remedy is sought. */
    void showVerdict(SessionFit poor, double share) {
        if (printed == null) {
            try {
                printValues(poor);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            terminal.err().println("Looking for a remedy; Ctrl+C stops that.");
        }
        progress.accept(share);
    }

    void finish(SessionFit fit) throws IOException {
        List<Reason> earlier = printed;
        if (earlier == null) {
            printValues(fit);
            return;
        }
        progress.accept(1);
        List<Reason> remarks = Reason.behind(fit.result().remarks());
        // The first remark is the verdict that was printed, followed by its advice.
        terminal.tell((Reason) remarks.get(0).values().get(1));
        if (!fit.mendingTerms().isEmpty()) {
            terminal.err().println("For that fit, give " + InstrumentOption.flag(fit.mendingTerms()) + ".");
        }
        terminal.warn(remarks.stream()
                .skip(1)
                .filter(remark -> !earlier.contains(remark))
                .toList());
    }

    private void printValues(SessionFit fit) throws IOException {
        FitResult result = fit.result();
        List<Reason> remarks = Reason.behind(result.remarks());
        printed = remarks;
        int leading = result.isPoor() ? 1 : 0;
        terminal.warn(remarks.subList(0, leading));
        notes.forEach(terminal::tell);
        notes.clear();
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
    }

    private static List<Object> row(String name, FitResult.Estimate estimate) {
        return List.of(name, estimate.value(), estimate.standardError());
    }
}
