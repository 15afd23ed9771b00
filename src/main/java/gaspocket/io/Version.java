package gaspocket.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version of the program, as the build recorded it. */
public final class Version {
    private Version() {}

    public static String number() {
        return resource("version.txt").strip();
    }

    /** A text file that ships inside the program. */
    public static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("/gaspocket/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
