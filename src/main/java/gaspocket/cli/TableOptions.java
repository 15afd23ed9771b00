package gaspocket.cli;

import gaspocket.io.AtomicFile;
import gaspocket.io.table.TableFormat;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.study.result.CouplingError;
import gaspocket.units.EnumNames;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a table goes and in what form. */
final class TableOptions {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "table, csv or json (default: the extension of -o, or else table, which a terminal gets in brief).")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to a file; - is standard output.")
    private @Nullable String file;

    /** Produces the rows of a table. */
    @FunctionalInterface
    interface Source {
        void fill(TableFormat.Rows rows) throws IOException;
    }

    void write(Terminal terminal, List<String> columns, Source source) throws IOException {
        TableFormat chosen = format();
        if (file == null || file.equals("-") || AtomicFile.isStandardOutput(AtomicFile.path(file))) {
            write(chosen.open(columns, terminal.out()), source, terminal.out());
        } else {
            AtomicFile.write(AtomicFile.path(file), out -> {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                write(chosen.open(columns, text), source, text);
            });
        }
    }

    /** The same, but in brief where a person reads it on a screen and has not asked for a format. */
    void write(Terminal terminal, List<String> columns, BriefTable brief, Source source) throws IOException {
        if (format == null && file == null && terminal.outputOnScreen().getAsBoolean()) {
            write(brief.open(columns, terminal.out()), source, terminal.out());
        } else {
            write(terminal, columns, source);
        }
    }

    private static void write(TableFormat.Rows rows, Source source, Writer out) throws IOException {
        source.fill(rows);
        rows.finish();
        out.flush();
    }

    TableFormat format() {
        if (format != null) {
            return EnumNames.parse(TableFormat.class, "--format", format);
        }
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? TableFormat.CSV : name.endsWith(".json") ? TableFormat.JSON : TableFormat.TABLE;
    }

    /** The output file, if its name has this extension. */
    Optional<Path> fileEndingIn(String extension) {
        return Optional.ofNullable(file)
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
                .map(AtomicFile::path);
    }

    /** A table for reading shows more digits than an array's coupling deserves, so its error is stated beside it. */
    void stateError(PitArray array, Pocket pocket, Terminal terminal) {
        CouplingError error = CouplingError.of(array, pocket);
        if (format() == TableFormat.TABLE && error.frequency() > 0) {
            terminal.err().println(error.sentence());
            CouplingError.caveat(array, pocket).ifPresent(terminal::tell);
        }
    }
}
