package gaspocket.cli;

import gaspocket.figure.FigureName;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.PageSize;
import gaspocket.units.EnumNames;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "animate", description = "Write a looping movie as .gif or .mp4.")
final class AnimateCommand extends AbstractDrawingCommand {
    @Parameters(paramLabel = "NAME", description = "shapes, pit or flow.")
    private String name = "";

    @Override
    void run(Terminal terminal) {
        List<FigureName> moving = Arrays.stream(FigureName.values())
                .filter(FigureName::isAnimated)
                .toList();
        draw(
                EnumNames.parse(moving, "The animation", name),
                ExportFormat.MOVIES,
                new PageSize(1280, 720, 96),
                terminal);
    }
}
