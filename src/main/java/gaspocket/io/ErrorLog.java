package gaspocket.io;

import gaspocket.errors.Control;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.CompletionException;

/** A small file of recent failures with their stack traces, beside the preferences. */
public final class ErrorLog {
    static final int MAX_CHARACTERS = 60_000;
    private static final int LONGEST_ENTRY = 8000;

    private ErrorLog() {}

    public static Path location() {
        return OperatingSystem.current().configFolder().resolve("errors.log");
    }

    /** Returns the reason to show for any failure, and logs it unless it is only bad input. */
    public static Reason report(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        Reason reason = cause instanceof UserFacingException known
                ? Reason.behind(known)
                : cause instanceof OutOfMemoryError
                        ? Reason.words("There is not enough memory for that.")
                        : Note.UNEXPECTED.of(cause.getClass().getSimpleName(), Control.ERROR_LOG);
        if (!(cause instanceof InvalidInputException)) {
            append(location(), reason.sentence(), cause);
        }
        return reason;
    }

    /** The log, oldest entry first; empty if there is none. */
    public static String read() {
        return read(location());
    }

    private static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4 * MAX_CHARACTERS), StandardCharsets.UTF_8);
        } catch (IOException none) {
            return "";
        }
    }

    static synchronized void append(Path file, String sentence, Throwable failure) {
        StringWriter entry = new StringWriter();
        entry.write("== " + Instant.now() + ", version " + BundledText.version() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + "\n" + sentence + "\n");
        failure.printStackTrace(new PrintWriter(entry, true));
        String log = read(file)
                + entry.toString()
                        .substring(0, Math.min(entry.getBuffer().length(), LONGEST_ENTRY))
                        .strip() + "\n";
        String kept = log.length() > MAX_CHARACTERS
                ? log.substring(log.indexOf("\n== ", log.length() - MAX_CHARACTERS) + 1)
                : log;
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.write(file, kept.getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            System.err.print(entry);
        }
    }
}
