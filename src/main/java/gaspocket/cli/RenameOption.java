package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageLabels;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The flag that changes the labels of a figure. */
final class RenameOption {
    @Option(
            names = "--rename",
            paramLabel = "OLD=NEW",
            description =
                    "Change an axis title, a curve's label or an entry of the legend; an empty NEW removes it. May be repeated.")
    private List<String> renames = new ArrayList<>();

    /** A page drawn again with the renames, if there are any. Each OLD is a label as the figure has it before any rename. */
    ExportPage applyTo(ExportPage page) {
        if (renames.isEmpty()) {
            return page;
        }
        PageLabels labels = page.labels();
        FigureStyle style = page.request().get(Settings.FIGURE_STYLE);
        for (String rename : renames) {
            style = withRename(style, rename, labels);
        }
        Session renamed = page.request().session().with(Settings.FIGURE_STYLE, style);
        return ExportPage.of(page.name(), page.request().withSession(renamed), page.size(), Map.of());
    }

    /** Both OLD and NEW may hold an equals sign, so the longest OLD that is a label counts. */
    private static FigureStyle withRename(FigureStyle style, String rename, PageLabels labels) {
        if (!rename.contains("=")) {
            throw new InvalidInputException(
                    "--rename must be OLD=NEW, such as \"mode 0=lowest\", not " + ErrorPhrases.quote(rename) + ".");
        }
        for (int at = rename.lastIndexOf('='); at >= 0; at = rename.lastIndexOf('=', at - 1)) {
            Optional<FigureLabel> label = labels.named(rename.substring(0, at));
            if (label.isPresent()) {
                return style.withRename(label.get().name(), Optional.of(rename.substring(at + 1)));
            }
        }
        List<String> names =
                labels.all().stream().map(label -> "'" + label.name() + "'").toList();
        throw new InvalidInputException(
                names.isEmpty()
                        ? "This figure has no axis title, curve's label or legend to rename."
                        : "--rename " + ErrorPhrases.quote(rename) + " must start with one of this figure's labels: "
                                + ErrorPhrases.either(names) + ".");
    }
}
