package gaspocket.io;

import gaspocket.study.Session;
import gaspocket.units.Refusal;
import java.nio.file.Path;

/**
 * A session on disk. A new setting with an initial value needs no new version; a change of meaning does, with a migration
 * here and a sample of the old version among the tests' resources.
 */
public final class SessionFile {
    public static final String EXTENSION = ".gaspocket";
    static final int VERSION = 1;

    private SessionFile() {}

    public static Session read(Path path) {
        try {
            return Session.fromData(JsonFile.read(path, VERSION));
        } catch (Refusal cause) {
            String reason = Refusal.clause(cause.getMessage());
            throw new Refusal("Cannot open " + WholeFile.named(path) + ": " + reason + ".", cause);
        }
    }

    public static void write(Session session, Path path) {
        JsonFile.write(path, VERSION, session.toData());
    }
}
