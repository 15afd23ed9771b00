package gaspocket.io;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Failure;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.IoFailureException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOError;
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

/** Writes a file whole or not at all: first to a temporary file beside it, which is then renamed in one step. */
public final class AtomicFile {
    private AtomicFile() {}

    /** The most symbolic links to follow, which is Linux's own limit. */
    private static final int MAX_LINKS = 40;

    /** Produces a file's bytes from first to last. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** The path for a typed name. */
    public static Path path(String name) {
        try {
            if (name.isBlank()) {
                throw new InvalidInputException("The file needs a name.");
            }
            Path path = Path.of(name);
            requireDrive(path);
            return path;
        } catch (InvalidPathException invalid) {
            // Java decodes arguments and encodes names in the locale's character set, which under LANG=C is ASCII.
            boolean ascii = System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.*|US-ASCII");
            String cause = ascii
                    ? " cannot be named in this locale; set LC_ALL=C.UTF-8."
                    : " is not a file name that this system allows.";
            throw new InvalidInputException(ErrorPhrases.quote(name) + cause, invalid);
        }
    }

    /** On Windows "a:b.csv" is a file in the current folder of drive A, and Java throws an error if there is no such drive. */
    @SuppressWarnings("ReturnValueIgnored") // only its failure matters
    private static void requireDrive(Path path) {
        try {
            path.toAbsolutePath();
        } catch (IOError noDrive) {
            throw new InvalidInputException(
                    named(path) + " names a file on the drive " + path.getRoot() + ", which is not there.", noDrive);
        }
    }

    /**
     * A failure is an {@link IoFailureException}, an interrupt is a {@link CancellationException}, and both leave the
     * old file.
     */
    public static void write(Path path, Content content) {
        try {
            Path target = followLinks(path);
            if (isDescriptor(target)) {
                writeToDescriptor(target, content);
            } else if (Files.isDirectory(target)) {
                throw new FileSystemException(null, null, "it is a folder");
            } else if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A device or a pipe must not be replaced.
                append(target, content);
            } else {
                replace(target, content);
            }
        } catch (IOException failure) {
            stopIfCancelled();
            throw cannotWrite(path, failure);
        }
    }

    /** Whether a path is another name for this process's standard output, as /dev/stdout is. */
    public static boolean isStandardOutput(Path path) {
        try {
            Path target = followLinks(path);
            return isDescriptor(target) && target.endsWith("1");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * Where a chain of links ends, whether or not a file is there. It stops at a descriptor, which is a link on Linux.
     */
    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isDescriptor(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(null, null, "its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static boolean isDescriptor(Path path) throws IOException {
        Path descriptors = Path.of("/dev/fd");
        Path folder = path.getParent();
        return folder != null
                && Files.isDirectory(descriptors)
                && Files.isDirectory(folder)
                && folder.toRealPath().equals(descriptors.toRealPath());
    }

    /** The shell has opened the file already, and has chosen whether to empty it. */
    private static void writeToDescriptor(Path target, Content content) throws IOException {
        if (target.endsWith("1") || target.endsWith("2")) {
            buffered(new FileOutputStream(target.endsWith("1") ? FileDescriptor.out : FileDescriptor.err), content);
        } else {
            append(target, content);
        }
    }

    private static void append(Path target, Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
            buffered(out, content);
        }
    }

    private static void buffered(OutputStream target, Content content) throws IOException {
        OutputStream out = new BufferedOutputStream(target, 1 << 16);
        content.writeTo(out);
        out.flush();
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
                buffered(Channels.newOutputStream(channel), content);
                channel.force(false);
            }
            if (replacing && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            stopIfCancelled();
            rename(draft, target, OperatingSystem.current());
        } finally {
            discard(draft);
            forget(onExit);
        }
    }

    /**
     * Windows refuses to replace a file that a program such as Acrobat or Excel has open, and reports that as denied
     * access.
     */
    static void rename(Path draft, Path target, OperatingSystem system) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException failure) {
            if (system != OperatingSystem.WINDOWS || !Files.exists(target)) {
                throw failure;
            }
            IOException held =
                    new FileSystemException(null, null, "another program has it open; close it there and try again");
            held.addSuppressed(failure);
            throw held;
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

    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    public static String named(Path path) {
        return "'" + path.toString().replaceAll("\\p{Cc}", " ") + "'";
    }

    public static UserFacingException cannotWrite(Path path, IOException failure) {
        return Failure.INPUT_OR_OUTPUT.exception(Note.CANNOT_WRITE.of(named(path), reason(failure)), failure);
    }

    /** Why a file operation failed, as the end of a sentence. */
    public static Reason reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return Reason.words("There is no such file or folder.");
        }
        if (failure instanceof AccessDeniedException) {
            return Reason.words("Permission is denied.");
        }
        if (failure.getCause() instanceof IOException cause) {
            return reason(cause);
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Reason.words(reason == null ? "The system gave no reason." : reason);
    }
}
