package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menus that choose what the Modes tab goes against: one input for its charts, or two for a map. */
final class AgainstMenus {
    private AgainstMenus() {}

    static MenuButton first(WindowContext context) {
        SessionEditor editor = context.editor();
        Function<Input, String> label = input -> "against " + input.noun();
        MenuButton menu = Controls.menu(
                "against",
                "Against",
                "The input that the charts go against, and that their cursor drags, on a logarithmic or a linear axis; or two inputs, for a map",
                Input.offeredFor(Input.Use.CHART),
                label,
                input -> editor.edit(session -> withFirst(session, input)));
        CheckMenuItem map = new CheckMenuItem("Against two inputs, as a map");
        map.setId("two-inputs");
        editor.watch(Session::isMap, map::setSelected);
        map.setOnAction(event -> {
            editor.edit(Session::withMapToggled);
            context.messages()
                    .showInfo(
                            editor.session().isMap()
                                    ? "Drag across the map to move both inputs, and turn the wheel to zoom."
                                    : "");
        });
        CheckMenuItem log = Controls.checkItem(editor, Settings.LOG_P, "On a logarithmic axis");
        menu.getItems().addAll(new SeparatorMenuItem(), map, log);
        editor.watch(Settings.AGAINST, input -> menu.setText(label.apply(input)));
        editor.watch(
                session -> session.get(Settings.AGAINST).isLinearIn(session)
                        && session.get(Settings.AND_AGAINST).stream().allMatch(input -> input.isLinearIn(session)),
                log::setDisable);
        return menu;
    }

    static MenuButton second(SessionEditor editor) {
        Function<Input, String> label = input -> "and " + input.noun();
        MenuButton menu = Controls.menu(
                "and-against",
                "And against",
                "The second input of the map, which goes up it. Drag across the map to move both, and turn the wheel over it to zoom",
                Input.offeredFor(Input.Use.CHART),
                label,
                input -> editor.edit(session -> withSecond(session, input)));
        MenuItem charts = new MenuItem("and nothing: back to the charts");
        charts.setOnAction(event -> editor.edit(Session::withMapToggled));
        menu.getItems().addAll(new SeparatorMenuItem(), charts);
        editor.watch(Settings.AND_AGAINST, input -> input.map(label).ifPresent(menu::setText));
        return menu;
    }

    /** Choosing the input that the other axis has swaps the two. */
    private static Session withFirst(Session session, Input input) {
        return session.get(Settings.AND_AGAINST).equals(Optional.of(input))
                ? swapped(session)
                : session.with(Settings.AGAINST, input);
    }

    private static Session withSecond(Session session, Input input) {
        return session.get(Settings.AGAINST) == input
                ? swapped(session)
                : session.with(Settings.AND_AGAINST, Optional.of(input));
    }

    private static Session swapped(Session session) {
        return session.with(Settings.AGAINST, session.get(Settings.AND_AGAINST).orElseThrow())
                .with(Settings.AND_AGAINST, Optional.of(session.get(Settings.AGAINST)));
    }
}
