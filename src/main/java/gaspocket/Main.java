package gaspocket;

import gaspocket.app.Launcher;
import gaspocket.cli.Commands;
import gaspocket.cli.Terminal;
import gaspocket.errors.UserFacingException;
import java.util.List;
import java.util.Optional;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or the jar would not start. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D only ever paints into images here, and must not look for a display of its own.
        System.setProperty("java.awt.headless", "true");
        System.exit(arguments.length == 0 ? openAsLeft() : run(List.of(arguments)));
    }

    private static int run(List<String> arguments) {
        return Commands.run(arguments, Terminal.standard(), session -> Launcher.open(Optional.of(session)));
    }

    /** Skips the parser, which would only delay the window. */
    private static int openAsLeft() {
        try {
            Launcher.open(Optional.empty());
            return 0;
        } catch (UserFacingException noWindow) {
            Terminal.standard().err().println(noWindow.getMessage());
            return Commands.REFUSED;
        }
    }
}
