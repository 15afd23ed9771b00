package gaspocket.cli;

import gaspocket.errors.UserFacingException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, separator = " ")
abstract class Subcommand {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the work, or throws a {@link UserFacingException}. */
    abstract void run(Terminal terminal) throws IOException;
}
