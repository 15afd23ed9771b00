package gaspocket.io.session;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.io.AtomicFile;
import gaspocket.io.OperatingSystem;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * The preferences on disk, as one window uses them. It saves only its own changes, so several windows can share the
 * file.
 */
public final class PreferencesFile {
    private final Path path;
    private final SavedWindowState loaded;
    private final boolean firstLaunch;
    private SavedWindowState lastSaved;
    private Optional<Reason> readError = Optional.empty();

    /** Reads the file. That never fails: what cannot be read takes its initial value. */
    public PreferencesFile(Path path) {
        this.path = path.toAbsolutePath();
        firstLaunch = !Files.exists(path);
        loaded = read(SavedWindowState.INITIAL);
        lastSaved = loaded;
    }

    public static Path location() {
        return OperatingSystem.current().configFolder().resolve("preferences.json");
    }

    public SavedWindowState loaded() {
        return loaded;
    }

    /** Whether no window has saved its preferences before. */
    public boolean isFirstLaunch() {
        return firstLaunch;
    }

    /** A sentence on what could not be read. */
    public synchronized Optional<Reason> readError() {
        return readError;
    }

    public synchronized void save(SavedWindowState now) {
        try {
            Files.createDirectories(path.getParent());
            try (FileChannel lock =
                    FileChannel.open(sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lockIfPossible(lock);
                JsonFile.write(
                        path,
                        SessionFile.VERSION,
                        now.mergedInto(read(lastSaved), lastSaved).toData());
            }
            lastSaved = now;
        } catch (IOException failure) {
            throw AtomicFile.cannotWrite(path, failure);
        }
    }

    private static void lockIfPossible(FileChannel channel) {
        try {
            // Closing the channel releases the lock.
            channel.lock();
        } catch (IOException | OverlappingFileLockException unsupported) {
            // Some network folders have no locks. The write is still atomic there.
        }
    }

    private SavedWindowState read(SavedWindowState ifMissing) {
        try {
            return Files.isRegularFile(path)
                    ? SavedWindowState.fromData(JsonFile.read(path, SessionFile.VERSION), this::keepCopy)
                    : ifMissing;
        } catch (UserFacingException unreadable) {
            keepCopy(unreadable);
            return ifMissing;
        }
    }

    /**
     * Backs up a file that could not be read in full. The next save would drop the unread entries, which may come from
     * a newer release.
     */
    private void keepCopy(UserFacingException cause) {
        String kept = "";
        try {
            Path copy = Files.copy(path, sibling(".old"), StandardCopyOption.REPLACE_EXISTING);
            kept = "; the file is kept as " + copy.getFileName();
        } catch (IOException uncopied) {
            // The user is still told that the preferences were not read.
        }
        readError = Optional.of(Note.PREFERENCES_NOT_READ.of(Reason.behind(cause), kept));
    }

    private Path sibling(String suffix) {
        return path.resolveSibling(path.getFileName() + suffix);
    }
}
