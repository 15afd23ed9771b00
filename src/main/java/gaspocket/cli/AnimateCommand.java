package gaspocket.cli;

import gaspocket.figure.FigureName;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.PageSize;
import gaspocket.study.session.JsonCodec;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "animate", description = "Write a movie as .gif or .mp4.")
final class AnimateCommand extends AbstractDrawingCommand {
    @Parameters(
            paramLabel = "NAME",
            description =
                    "shapes, pit, flow, pluck, row, streaming, array, or sweep: the Modes tab while one input travels.")
    private String name = "";

    @Option(names = "--seconds", paramLabel = "X", description = "How long a sweep lasts (default 10).")
    private @Nullable String seconds;

    @Override
    double seconds() {
        return seconds == null
                ? super.seconds()
                : JsonCodec.number(0.2, 300).read("--seconds", Quantity.TIME.parse("--seconds", seconds));
    }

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
