package gaspocket.app.tab;

import atlantafx.base.theme.Styles;
import gaspocket.app.control.Controls;
import gaspocket.app.control.Controls.Option;
import gaspocket.app.control.FigureView;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.figure.FigureName;
import gaspocket.figure.paper.PaperFigure;
import gaspocket.figure.view.Layout;
import gaspocket.figure.view.View;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * The paper's figures, one at a time, each with its caption and a button that loads its parameters into the sliders.
 */
final class PaperTab extends TabView {
    private final FigureView view;
    private final HBox foot;

    PaperTab(WindowContext context) {
        SessionEditor editor = context.editor();
        view = new FigureView(context, "paper", "A figure of the paper", false);
        Label title = new Label();
        title.getStyleClass().add("caption-title");
        Label caption = Controls.wrappingLabel("caption-text");
        caption.setId("caption");
        editor.watch(Settings.PAPER_FIGURE, number -> {
            PaperFigure figure = PaperFigure.numbered(number);
            title.setText("Figure " + number + ". " + figure.title());
            caption.setText(figure.caption());
            view.axisZoom().resetZoom();
        });
        Button explore = Controls.button(
                "explore",
                "Explore this",
                "Load this figure's parameters into the sliders; the figure itself keeps the paper's",
                () -> editor.edit(session -> figure(session).explore(session)));
        explore.getStyleClass().add(Styles.ACCENT);
        VBox words = new VBox(4, title, caption);
        HBox.setHgrow(words, Priority.ALWAYS);

        foot = new HBox(words, explore);
        foot.getStyleClass().add("caption");

        List<Option<Integer>> numbers = IntStream.rangeClosed(1, PaperFigure.values().length)
                .mapToObj(n -> new Option<>(
                        n, Integer.toString(n), PaperFigure.numbered(n).title()))
                .toList();
        List<Node> tools =
                List.of(new Label("Figure"), Controls.segmentedButtons(context, Settings.PAPER_FIGURE, numbers));
        assemble(editor, tools, view);
    }

    @Override
    Node arranged(View shown, Layout layout) {
        return SplitLayout.over(view, foot);
    }

    private static PaperFigure figure(Session session) {
        return PaperFigure.numbered(session.get(Settings.PAPER_FIGURE));
    }

    @Override
    public List<FigureName> exports(Session session) {
        return List.of(FigureName.ofPaper(session.get(Settings.PAPER_FIGURE)));
    }
}
