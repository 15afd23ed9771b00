package gaspocket.cli;

import gaspocket.figure.FigureName;
import gaspocket.io.FileFormat;
import gaspocket.io.PageSize;
import gaspocket.io.Picture;
import gaspocket.io.WholeFile;
import gaspocket.units.Keys;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "figure", description = "Draw a figure to a file.")
final class FigureCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "frequency, damping, shapes or modes.")
    private String name = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png file.")
    private String file = "";

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default 1600.")
    private int width = 1600;

    @Option(names = "--height", paramLabel = "PIXELS", description = "Default 1000.")
    private int height = 1000;

    @Option(names = "--dpi", paramLabel = "N", description = "Default 300.")
    private int dpi = 300;

    @Override
    void run(Terminal terminal) {
        FigureName figure = Keys.parse(FigureName.class, "The figure", name);
        Path path = WholeFile.path(file);
        PageSize size = new PageSize(width, height, dpi);
        FileFormat.of(path, List.of(FileFormat.PNG))
                .write(new Picture(figure.draw(inputs.study()), size, Map.of()), path, terminal.progress());
    }
}
