package gaspocket.io.export;

import gaspocket.figure.FigureName;
import java.util.List;

/** Page sizes for where figures go. A figure of several panels gets the height that it needs. */
public enum PagePreset {
    COLUMN("Journal column, 85 mm"),
    PAGE("Journal page, 170 mm"),
    SLIDE("Slide, 16:9"),
    HD("HD, 1280 × 720"),
    FULL_HD("Full HD, 1920 × 1080"),
    XGA("4:3, 1024 × 768"),
    SQUARE("Square, 1080 × 1080");

    private final String label;

    PagePreset(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The sizes to offer for a format, the usual one first. */
    public static List<PagePreset> suiting(ExportFormat format) {
        return format.isMovie() ? List.of(HD, FULL_HD, XGA, SQUARE) : List.of(SLIDE, COLUMN, PAGE);
    }

    public PageSize size(FigureName figure) {
        int panels = figure.panels();
        return switch (this) {
            case COLUMN -> PageSize.printed(85, panels == 1 ? 75 : panels == 2 ? 130 : 215);
            case PAGE -> PageSize.printed(170, panels == 1 ? 105 : panels == 2 ? 75 : 130);
            case SLIDE, FULL_HD -> new PageSize(1920, 1080, 144);
            case HD -> new PageSize(1280, 720, 96);
            case XGA -> new PageSize(1024, 768, 96);
            case SQUARE -> new PageSize(1080, 1080, 144);
        };
    }
}
