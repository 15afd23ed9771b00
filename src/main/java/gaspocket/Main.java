package gaspocket;

import gaspocket.app.WindowLauncher;
import gaspocket.cli.CommandRunner;
import gaspocket.cli.Terminal;
import java.util.List;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or the jar would not start. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D only ever paints into images here, so a command must not look for a display.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.standard();
        // With no argument or only a file, the parser is skipped, because it would delay the window.
        if (arguments.length == 0) {
            System.exit(CommandRunner.exitCode(terminal, WindowLauncher::openAsLeft));
        } else if (arguments.length == 1 && CommandRunner.namesAFile(arguments[0])) {
            System.exit(CommandRunner.exitCode(terminal, () -> WindowLauncher.openFile(arguments[0])));
        } else {
            System.exit(CommandRunner.run(
                    List.of(arguments), terminal, (session, file) -> WindowLauncher.open(session, file)));
        }
    }
}
