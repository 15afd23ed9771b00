package gaspocket.cli;

import gaspocket.figure.FigureName;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.units.EnumNames;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a picture its size. */
final class PageOptions {
    @Option(
            names = "--size",
            paramLabel = "NAME",
            description = "column (85 mm), page (170 mm) or slide; for a movie hd, full-hd, xga or square.")
    private @Nullable String preset;

    @Option(
            names = "--width",
            paramLabel = "PIXELS",
            description = "Default 1600; for a movie 1280, and for scenes 1920.")
    private @Nullable Integer width;

    @Option(
            names = "--height",
            paramLabel = "PIXELS",
            description = "Default 1000; for a movie 720, and for scenes 1080.")
    private @Nullable Integer height;

    @Option(names = "--dpi", paramLabel = "N", description = "Default 300. It sets the printed size and the type.")
    private @Nullable Integer dpi;

    boolean isGiven() {
        return preset != null || width != null || height != null || dpi != null;
    }

    PageSize size(FigureName figure, PageSize usual) {
        PageSize base = preset == null
                ? usual
                : EnumNames.parse(PagePreset.class, "--size", preset).size(figure);
        return new PageSize(
                Objects.requireNonNullElse(width, base.width()),
                Objects.requireNonNullElse(height, base.height()),
                Objects.requireNonNullElse(dpi, base.dpi()));
    }
}
