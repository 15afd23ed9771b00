package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Keeps -o from replacing a file that the same command reads. Every argument whose label is FILE counts as read. */
final class InputFileGuard {
    private InputFileGuard() {}

    static void check(ParseResult parsed) {
        OptionSpec output = parsed.matchedOption("-o");
        String target = output == null ? "-" : output.getValue();
        for (ArgSpec argument : parsed.matchedArgs()) {
            if (!target.equals("-")
                    && !argument.equals(output)
                    && argument.paramLabel().equals("FILE")) {
                String source = argument.getValue();
                refuseSame(AtomicFile.path(source.equals("-") ? "/dev/stdin" : source), AtomicFile.path(target));
            }
        }
    }

    /** The file system decides what is the same, so links, other spellings and its rules of case all count. */
    static void refuseSame(Path source, Path target) {
        try {
            if (Files.isRegularFile(target) && Files.isSameFile(source, target)) {
                throw new InvalidInputException(
                        "This command reads " + AtomicFile.named(target) + ", so -o must name another file.");
            }
        } catch (IOException noSource) {
            // A source that is not there cannot be lost, and reading it says why.
        }
    }
}
