package gaspocket.cli;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Where a command writes.
 *
 * @param interactive whether somebody is watching standard error, so that progress is worth showing
 */
public record Terminal(Writer out, PrintWriter err, BooleanSupplier interactive) {
    /** The process's own streams. Unlike System.out, this output reports a full disk or a closed pipe. */
    public static Terminal standard() {
        boolean windows = File.separatorChar == '\\';
        Charset charset = windows ? Charset.forName(System.getProperty("native.encoding")) : StandardCharsets.UTF_8;
        return new Terminal(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset), 1 << 15),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                Terminal::errorIsTerminal);
    }

    /** System.console() is absent as soon as the data is redirected, which is when progress matters most. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    void warn(Collection<String> warnings) {
        warnings.forEach(warning -> err.println("Warning: " + warning));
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
