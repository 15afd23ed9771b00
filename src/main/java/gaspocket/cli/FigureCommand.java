package gaspocket.cli;

import gaspocket.figure.FigureName;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.PageSize;
import gaspocket.units.EnumNames;
import java.util.EnumSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "figure", description = "Draw a figure as .png, .svg or .pdf, or write its data as .csv.")
final class FigureCommand extends AbstractDrawingCommand {
    @Parameters(
            paramLabel = "NAME",
            description =
                    "frequency, damping, quality, energy, shapes, modes, map, pit, flow, mode-grid, pluck, response, row, streaming, jet, fit, array, or paper-1 to paper-8.")
    private String name = "";

    @Mixin
    private final MapOptions map = new MapOptions();

    @Override
    MapOptions map() {
        return map;
    }

    @Override
    void run(Terminal terminal) {
        draw(
                EnumNames.parse(List.copyOf(EnumSet.complementOf(EnumSet.of(FigureName.SWEEP))), "The figure", name),
                ExportFormat.STILLS,
                new PageSize(1600, 1000, 300),
                terminal);
    }
}
