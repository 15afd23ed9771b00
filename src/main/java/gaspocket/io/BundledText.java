package gaspocket.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that ships inside the program, such as its version and its guide. */
public final class BundledText {
    private BundledText() {}

    public static String version() {
        return read("version.txt").strip();
    }

    /** Its line ends are those of Unix, whatever system built the program. */
    public static String read(String name) {
        try (InputStream in =
                Objects.requireNonNull(BundledText.class.getResourceAsStream("/gaspocket/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
