package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.FigureName;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.SceneDeck;
import gaspocket.io.session.SessionFile;
import gaspocket.study.lecture.Tour;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "scenes",
        description = "A session's scenes, or else the tour, as a .pdf, numbered .png files or a web page.")
final class ScenesCommand extends Subcommand {
    @Option(
            names = "--session",
            paramLabel = "FILE",
            description = "The session whose scenes to draw (default: the tour).")
    private @Nullable String sessionFile;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "deck.pdf, deck.html, or deck.png for deck-01.png and on.")
    private String file = "";

    @Mixin
    private final PageOptions pageSize = new PageOptions();

    @Option(names = "--ground", paramLabel = "NAME", description = "white (default), dark or transparent.")
    private @Nullable String ground;

    @Override
    void run(Terminal terminal) {
        Optional<Path> source = Optional.ofNullable(sessionFile).map(AtomicFile::path);
        Session session = source.map(SessionFile::read).orElseGet(Tour::session);
        if (ground != null) {
            session = session.with(
                    Settings.FIGURE_STYLE,
                    session.get(Settings.FIGURE_STYLE)
                            .withGround(EnumNames.parse(FigureStyle.Ground.class, "--ground", ground)));
        }
        SceneDeck deck = new SceneDeck(
                SolveRequest.forFile(session),
                pageSize.size(FigureName.MODES, PagePreset.SLIDE.size(FigureName.MODES)),
                AtomicFile.path(file));
        if (deck.format() == ExportFormat.HTML && (ground != null || pageSize.isGiven())) {
            throw new InvalidInputException(
                    "A web page fits the reader's screen and theme, so it takes no --size, --width, --height, --dpi or --ground.");
        }
        source.ifPresent(read -> deck.files().forEach(written -> InputFileGuard.refuseSame(read, written)));
        terminal.warn(deck.write(terminal.progress()));
        if (deck.format() == ExportFormat.HTML && terminal.interactive().getAsBoolean()) {
            terminal.err().println(SceneDeck.SEND_A_LINK);
        }
    }
}
