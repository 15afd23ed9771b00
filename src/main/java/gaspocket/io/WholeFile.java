package gaspocket.io;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.IoFailureException;
import gaspocket.errors.Sentences;
import gaspocket.errors.UserFacingException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: to a neighbour first, which then takes its name in one step. */
public final class WholeFile {
    private WholeFile() {}

    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(FileChannel channel) throws IOException;
    }

    /** Produces a file's bytes from first to last. */
    @FunctionalInterface
    public interface Streamed {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The path for a typed name. */
    public static Path path(String name) {
        try {
            if (name.isBlank()) {
                throw new InvalidInputException("The file needs a name.");
            }
            return Path.of(name);
        } catch (InvalidPathException invalid) {
            throw new InvalidInputException(
                    Sentences.quote(name) + " is not a file name that this system allows.", invalid);
        }
    }

    public static void stream(Path path, Streamed content) {
        write(path, channel -> {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            content.writeTo(out);
            out.flush();
        });
    }

    /** Any failure is a {@link UserFacingException}, an interrupt is a {@link CancellationException}, and both leave the old file. */
    public static void write(Path path, Content content) {
        try {
            if (Files.isDirectory(path)) {
                throw new FileSystemException(null, null, "it is a folder");
            } else if (Files.exists(path) && !Files.isRegularFile(path)) {
                // A device or a pipe must not be replaced.
                try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
                    content.writeTo(channel);
                }
            } else {
                replace(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), content);
            }
        } catch (IOException failure) {
            stopIfCancelled();
            throw new IoFailureException("Cannot write " + named(path) + ": " + reason(failure) + ".", failure);
        }
    }

    private static void replace(Path target, Content content) throws IOException {
        boolean replacing = Files.exists(target);
        if (replacing && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(
                ".gaspocket-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        Thread onExit = new Thread(() -> discard(draft));
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
                channel.force(false);
            }
            if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            stopIfCancelled();
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
            forget(onExit);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running already.
        }
    }

    private static void discard(Path draft) {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException stuck) {
            // The write has failed already, and its cause is the one to report.
        }
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    static String named(Path path) {
        return "'" + path.toString().replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Why a file operation failed, as the end of a sentence. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (failure.getCause() instanceof IOException cause) {
            return reason(cause);
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : Sentences.clause(reason);
    }
}
