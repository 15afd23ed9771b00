package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.Reason;
import gaspocket.io.session.SessionFile;
import gaspocket.study.session.Session;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A command line that has been run in this process. */
public record Run(int exit, String out, String err) {
    public static Run of(String line) {
        return of(List.of(line.split(" ", -1)));
    }

    public static Run of(List<String> arguments) {
        return of(arguments, "");
    }

    /** Saves a session beside a file, and exports its scenes to that file. */
    public static Run ofScenes(Session lecture, Path output) {
        Path saved = output.resolveSibling("talk.gaspocket");
        SessionFile.write(lecture, saved);
        return of(List.of("scenes", "--session", saved.toString(), "-o", output.toString()));
    }

    /** With a text on standard input. */
    public static Run of(List<String> arguments, String input) {
        return of(arguments, input, false);
    }

    /** With its output on a screen. */
    public static Run atTerminal(String line) {
        return of(List.of(line.split(" ", -1)), "", true);
    }

    private static Run of(List<String> arguments, String input, boolean onScreen) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = CommandRunner.run(
                arguments,
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        out,
                        new PrintWriter(err, true),
                        () -> false,
                        () -> onScreen),
                (session, file) -> out.write(session.toString()));
        return new Run(exit, out.toString(), err.toString());
    }

    /** A reason as a command says it. */
    public static String sentence(Reason reason) {
        return CommandWording.sentence(reason);
    }

    /** The rows of a command that must succeed. */
    public static List<Reference.Row> csv(String line) throws IOException {
        Run run = of(line + " --format csv");
        assertEquals(0, run.exit, run.err);
        return Reference.rows(run.out);
    }

    /** Asserts exit code 2, no data, and one sentence that holds {@code words}. */
    public void assertRefused(String words) {
        assertEquals(2, exit, out);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(words) && err.strip().endsWith("."), err);
    }
}
