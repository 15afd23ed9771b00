package gaspocket;

import gaspocket.app.WindowLauncher;
import gaspocket.cli.CommandRunner;
import gaspocket.cli.Terminal;
import gaspocket.cli.WindowsArguments;
import gaspocket.io.OperatingSystem;
import java.io.IOException;
import java.util.List;

/** Runs a command, or opens the window. It must not extend JavaFX's Application, or the jar would not start. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Java2D only ever paints into images here, so a command must not look for a display.
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.standard();
        System.exit(CommandRunner.exitCode(terminal, () -> run(typed(arguments), terminal)));
    }

    private static List<String> typed(String[] arguments) {
        return arguments.length > 0 && OperatingSystem.current() == OperatingSystem.WINDOWS
                ? WindowsArguments.asTyped(List.of(arguments))
                : List.of(arguments);
    }

    private static void run(List<String> arguments, Terminal terminal) throws IOException {
        // With no argument or only a file, the parser is skipped, because it would delay the window.
        if (arguments.isEmpty()) {
            WindowLauncher.openAsLeft();
        } else if (arguments.size() == 1 && CommandRunner.namesAFile(arguments.get(0))) {
            WindowLauncher.openFile(arguments.get(0));
        } else {
            CommandRunner.parseAndRun(arguments, terminal, (session, file) -> WindowLauncher.open(session, file));
        }
    }
}
