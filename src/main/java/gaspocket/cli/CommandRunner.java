package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.io.AtomicFile;
import gaspocket.io.BundledText;
import gaspocket.io.ErrorLog;
import gaspocket.io.session.SessionFile;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads a command line and runs it. */
public final class CommandRunner {
    /** The exit code for bad input. */
    public static final int REFUSED = 2;

    /** The exit code for a fault of the program. */
    public static final int FAILED = 1;

    private CommandRunner() {}

    private static Map<String, Supplier<Subcommand>> subcommands() {
        Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
        all.put("solve", SolveCommand::new);
        all.put("sweep", SweepCommand::new);
        all.put("dissolve", DissolveCommand::new);
        all.put("response", ResponseCommand::new);
        all.put("streaming", StreamingCommand::new);
        all.put("design", DesignCommand::new);
        all.put("pluck", PluckCommand::new);
        all.put("inspect", InspectCommand::new);
        all.put("fit", FitCommand::new);
        all.put("figure", FigureCommand::new);
        all.put("animate", AnimateCommand::new);
        all.put("scenes", ScenesCommand::new);
        return all;
    }

    /** Returns the exit code. With no subcommand, the session that the flags describe goes to {@code window}. */
    public static int run(List<String> arguments, Terminal terminal, WindowOpener window) {
        return exitCode(terminal, () -> parseAndRun(arguments, terminal, window));
    }

    /** Work that a command line asks for. */
    @FunctionalInterface
    public interface Work {
        void run() throws IOException;
    }

    /** Does the work, and turns any failure into one sentence and an exit code. */
    public static int exitCode(Terminal terminal, Work work) {
        try {
            work.run();
            terminal.out().flush();
            return 0;
        } catch (UserFacingException refusal) {
            terminal.tell(Reason.behind(refusal));
        } catch (ParameterException bad) {
            terminal.tell(ParserFault.reason(bad));
        } catch (StandardOutput.ClosedPipeException enough) {
            return 0;
        } catch (IOException failure) {
            terminal.tell(Note.CANNOT_WRITE_OUTPUT.of(AtomicFile.reason(failure)));
        } catch (RuntimeException | Error unexpected) {
            terminal.tell(ErrorLog.report(unexpected));
            return FAILED;
        }
        return REFUSED;
    }

    /** Runs a command line, and leaves any failure to {@link #exitCode}. */
    public static void parseAndRun(List<String> arguments, Terminal terminal, WindowOpener window) throws IOException {
        Map<String, Supplier<Subcommand>> subcommands = subcommands();
        String first = arguments.isEmpty() ? "-" : arguments.get(0);
        if (namesAFile(first)) {
            if (arguments.size() > 1 && !SessionFile.looksLikeOne(AtomicFile.path(first))) {
                throw new InvalidInputException("Only a saved session can be followed by flags, and "
                        + ErrorPhrases.quote(first) + " is none; give a measurement alone, or to fit.");
            }
            parseAndRun(
                    Stream.concat(Stream.of("--session"), arguments.stream()).toList(), terminal, window);
            return;
        }
        // Only the command that is named gets built: reading the annotations of all takes as long as solving.
        Supplier<Subcommand> named = subcommands.get(first);
        if (named == null && !first.startsWith("-")) {
            throw new InvalidInputException(
                    "The command must be " + ErrorPhrases.either(List.copyOf(subcommands.keySet())) + ", not "
                            + ErrorPhrases.quote(first) + ".");
        }
        Subcommand command = named == null ? new WindowCommand(window) : named.get();
        CommandLine line = new CommandLine(command)
                .setExpandAtFiles(false)
                .setSeparator("=")
                .registerConverter(Integer.class, CommandRunner::whole)
                .registerConverter(int.class, CommandRunner::whole);
        ParseResult parsed =
                line.parseArgs(arguments.stream().skip(named == null ? 0 : 1).toArray(String[]::new));
        if (parsed.isVersionHelpRequested()) {
            terminal.out().write("Gas Pocket Explorer " + BundledText.version() + "\n");
        } else if (parsed.isUsageHelpRequested()) {
            if (named == null) {
                subcommands.values().forEach(each -> line.addSubcommand(each.get()));
            } else {
                line.setCommandName("gaspocket " + first);
            }
            terminal.out().write(line.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF));
        } else {
            InputFileGuard.check(parsed);
            command.run(terminal);
        }
    }

    /** Whether a first argument is a file to open, which is how a desktop passes one that was double-clicked. */
    public static boolean namesAFile(String argument) {
        return !argument.startsWith("-")
                && !subcommands().containsKey(argument)
                && (SessionFile.hasExtension(argument) || new File(argument).isFile());
    }

    private static int whole(String text) {
        try {
            return new BigDecimal(text.strip()).intValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw new CommandLine.TypeConversionException(
                    ErrorPhrases.quote(text) + " is not a whole number within the range that --help gives");
        }
    }
}
