package gaspocket;

import gaspocket.app.TrainingTour;
import gaspocket.cli.CommandRunner;
import gaspocket.cli.Terminal;
import java.util.List;

/** What packaging/package runs to train the ahead-of-time cache: some commands, and a tour of the window. */
public final class TrainingRun {
    private TrainingRun() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Terminal terminal = Terminal.standard();
        int exit = CommandRunner.exitCode(terminal, TrainingTour::run);
        for (String line : List.of("solve", "solve --bulge 30 --format csv", "design --frequency 200kHz")) {
            exit = Math.max(exit, CommandRunner.run(List.of(line.split(" ", -1)), terminal, (session, file) -> {}));
        }
        System.exit(exit);
    }
}
