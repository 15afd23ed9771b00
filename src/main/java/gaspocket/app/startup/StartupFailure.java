package gaspocket.app.startup;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.IoFailureException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds out why JavaFX did not start. Its own exception often says only "No toolkit found". */
public final class StartupFailure {
    public static final String USE_COMMANDS =
            "; the commands need no window: try 'gaspocket solve' or 'gaspocket --help'.";

    private StartupFailure() {}

    public static IoFailureException explain(Throwable failure) {
        String cause = cause(failure, libraryProcessor(bundledLibrary()), System.getProperty("os.arch"));
        return new IoFailureException("The window could not be opened, because " + cause + USE_COMMANDS, failure);
    }

    static String cause(Throwable failure, Optional<String> builtFor, String architecture) {
        String processor = architecture.replaceFirst("amd64|x86_64", "x86-64").replace("aarch64", "ARM64");
        if (builtFor.isPresent() && !builtFor.get().equals(processor)) {
            return "this copy holds JavaFX for " + builtFor.get() + " processors and this Java runs on " + processor;
        }
        List<String> messages = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .map(String::valueOf)
                .toList();
        String all = String.join(" ", messages);
        if (all.contains("open DISPLAY") || all.contains("Can't connect to X11")) {
            return "the display " + ErrorPhrases.quote(String.valueOf(System.getenv("DISPLAY"))) + " does not answer";
        }
        if (all.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "GTK 3 or libXtst is not installed";
        }
        if (all.contains("No toolkit found")) {
            return "JavaFX could not unpack or load its libraries, for which it needs a folder that it can write to and run programs from (.openjfx in the home folder, or the temporary one)";
        }
        return "of " + messages.get(messages.size() - 1).replaceAll("\\s+", " ");
    }

    private static byte[] bundledLibrary() {
        try (InputStream in = StartupFailure.class.getResourceAsStream("/" + System.mapLibraryName("glass"))) {
            return in == null ? new byte[0] : in.readNBytes(1024);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** The processor that the header of an ELF, Mach-O or Windows library names. */
    static Optional<String> libraryProcessor(byte[] start) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(start, 1024)).order(ByteOrder.LITTLE_ENDIAN);
        int machine = switch (header.getChar(0)) {
            case 0x457f -> header.getChar(18);
            case 0xfacf -> header.getInt(4);
            case 0x5a4d -> header.getChar(Math.floorMod(header.getInt(60), 1000) + 4);
            default -> 0;
        };
        return switch (machine) {
            case 0x3e, 0x01000007, 0x8664 -> Optional.of("x86-64");
            case 0xb7, 0x0100000c, 0xaa64 -> Optional.of("ARM64");
            default -> Optional.empty();
        };
    }
}
