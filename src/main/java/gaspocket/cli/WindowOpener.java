package gaspocket.cli;

import gaspocket.study.session.Session;
import java.nio.file.Path;
import java.util.Optional;

/** Opens the window for a command line that names no command. */
@FunctionalInterface
public interface WindowOpener {
    /** {@code file} is the saved session that the flags started from, if they name one. */
    void open(Session session, Optional<Path> file);
}
