package gaspocket.io.session;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import gaspocket.io.AtomicFile;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A session on disk. A release that adds a key raises the version, so that an older one can say that a file is newer.
 * A change of meaning also needs a step in {@link FormatMigration}. The tests' resources keep a sample of each version.
 */
public final class SessionFile {
    public static final String EXTENSION = ".gaspocket";
    /** The keyword of the text chunk in which a PNG carries its session. */
    public static final String PNG_KEYWORD = "gaspocket-session";

    static final int VERSION = 5;

    private SessionFile() {}

    /** Reads a session file, or a PNG that carries one. */
    public static Session read(Path path) {
        try {
            return Session.fromData(JsonFile.read(path, VERSION));
        } catch (UserFacingException cause) {
            throw Note.CANNOT_OPEN
                    .of(AtomicFile.named(path), Reason.behind(cause))
                    .inPlaceOf(cause);
        }
    }

    /** Whether a file is meant as a session, by its name or by starting as a JSON object does. */
    public static boolean looksLikeOne(Path path) {
        if (path.toString().matches("(?is).*\\.(gaspocket|json|png)")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(64), StandardCharsets.ISO_8859_1)
                    .matches("(?s)[\\s\\x00\\x80-\\xff]*(\\{|PNG).*");
        } catch (IOException unreadable) {
            // Opening it says why.
            return true;
        }
    }

    public static String toText(Session session) {
        return JsonFile.toText(VERSION, session.toData());
    }

    public static void write(Session session, Path path) {
        JsonFile.write(path, VERSION, session.toData());
    }

    /** Whether a name ends as a session's does, in any case. */
    public static boolean hasExtension(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** The name under which Open will list a session. */
    public static String withExtension(String name) {
        return hasExtension(name) || name.endsWith(".json") ? name : name.replaceFirst("\\.$", "") + EXTENSION;
    }
}
