package gaspocket.app.export;

import gaspocket.figure.FigureName;
import gaspocket.figure.paint.AxisRange;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PagePreset;
import gaspocket.io.export.PageSize;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.List;
import java.util.Map;

/** What the dialog exports: one figure, or the scenes of the lecture. */
sealed interface ExportSubject {
    String title();

    /** The usual name of its file, without the extension. */
    String stem();

    /** The usual one first. */
    List<ExportFormat> formats();

    /** Its size at a preset. */
    PageSize size(PagePreset preset);

    /** Its page, or the first of its pages. */
    ExportPage page(SolveRequest request, PageSize size, Map<String, AxisRange> zoomed);

    /** One figure. Only this has a title, ranges and labels to change. */
    record OneFigure(FigureName name) implements ExportSubject {
        @Override
        public String title() {
            return name.title();
        }

        @Override
        public String stem() {
            return "gaspocket-" + EnumNames.of(name);
        }

        @Override
        public List<ExportFormat> formats() {
            return ExportFormat.suiting(name);
        }

        @Override
        public PageSize size(PagePreset preset) {
            return preset.size(name);
        }

        @Override
        public ExportPage page(SolveRequest request, PageSize size, Map<String, AxisRange> zoomed) {
            return ExportPage.of(name, request, size, zoomed);
        }
    }

    /** All the scenes of the session. */
    record Scenes(String stem) implements ExportSubject {
        @Override
        public String title() {
            return "The scenes of the lecture";
        }

        @Override
        public List<ExportFormat> formats() {
            return ExportFormat.OF_SCENES;
        }

        @Override
        public PageSize size(PagePreset preset) {
            return preset.size(FigureName.MODES);
        }

        @Override
        public ExportPage page(SolveRequest request, PageSize size, Map<String, AxisRange> zoomed) {
            return ExportPage.ofScene(request.get(Settings.SCENES).get(0), request, size);
        }
    }
}
