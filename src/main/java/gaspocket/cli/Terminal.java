package gaspocket.cli;

import gaspocket.errors.Reason;
import gaspocket.io.OperatingSystem;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Where a command reads and writes.
 *
 * @param interactive whether somebody is watching standard error, so that progress is worth showing
 * @param outputOnScreen whether standard output is read by a person, and not by a program
 */
public record Terminal(
        InputStream in, Writer out, PrintWriter err, BooleanSupplier interactive, BooleanSupplier outputOnScreen) {
    /** The process's own streams. */
    public static Terminal standard() {
        return new Terminal(
                System.in,
                new BufferedWriter(writer(new StandardOutput(), "stdout"), 1 << 15),
                new PrintWriter(writer(System.err, "stderr"), true),
                () -> isTerminal(2),
                () -> isTerminal(1));
    }

    private static Writer writer(OutputStream stream, String name) {
        return new ConsoleWriter(
                stream, ConsoleWriter.charset(name, OperatingSystem.current(), System.getProperties()));
    }

    /** System.console() is absent as soon as the data is redirected, which is when progress matters most. */
    private static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** Java 22 to 24 return a console even when the streams are redirected, so there it is not trusted. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        int java = Runtime.version().feature();
        return (java < 22 || java > 24) && System.console() != null;
    }

    void warn(Collection<Reason> warnings) {
        warnings.forEach(warning -> err.println("Warning: " + CommandWording.sentence(warning)));
    }

    /** Prints a note or a refusal on standard error. */
    void tell(Reason reason) {
        err.println(CommandWording.sentence(reason));
    }

    /** Shows the share done on one line, once the work has lasted half a second, and clears it at 1. */
    DoubleConsumer progress() {
        if (!interactive.getAsBoolean()) {
            return share -> {};
        }
        AtomicLong due = new AtomicLong(System.nanoTime() + 500_000_000);
        return share -> {
            if (share >= 1 || System.nanoTime() > due.get()) {
                due.set(System.nanoTime() + 200_000_000);
                err.print(share >= 1 ? "\r     \r" : "\r" + (int) (100 * share) + " %");
                err.flush();
            }
        };
    }
}
