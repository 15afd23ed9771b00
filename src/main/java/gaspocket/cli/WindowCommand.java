package gaspocket.cli;

import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "gaspocket",
        synopsisSubcommandLabel = "[COMMAND]",
        description = {
            "How a gas pocket trapped in a pit on a submerged solid rings. With no command, opens the window.",
            "A value X may carry a unit (15um, 1bar, 73mN/m); a bare number is SI.%n"
        },
        commandListHeading = "%nCommands (each has its own --help):%n")
final class WindowCommand extends PocketCommand {
    private final WindowOpener window;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    WindowCommand(WindowOpener window) {
        this.window = window;
    }

    @Override
    void run(Terminal terminal) {
        Session flagged = inputs.request().session().checked();
        Session given = inputs.gives(Input.DEPTH) ? flagged.with(Settings.RADIUS_KEEPS_DEPTH, true) : flagged;
        Session session = inputs.sessionPath().isPresent()
                ? given
                : given.withAll(List.of(Settings.COMPARE), Session.forNewWindow());
        window.open(
                inputs.inArray()
                        ? session.with(Settings.TAB, Settings.Tab.ARRAY)
                        : inputs.sessionPath().isPresent() ? session : session.withFirstArray(),
                inputs.sessionPath());
    }
}
