package gaspocket.app.panel;

import atlantafx.base.theme.Styles;
import gaspocket.app.command.CommandRegistry;
import gaspocket.app.command.FileDialogsAndDrops;
import gaspocket.app.control.Controls;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.PocketPreset;
import gaspocket.study.session.Settings;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The menus and the main tool bar. */
public final class TopBar extends VBox {
    public TopBar(WindowContext context, CommandRegistry commands) {
        FileDialogsAndDrops sessions = commands.files().sessions();
        MenuBar menus = new MenuBar();
        menus.setUseSystemMenuBar(commands.usesSystemMenuBar());
        commands.menus().forEach((name, items) -> {
            Menu menu = new Menu("_" + name);
            for (UiCommand command : items) {
                if (command.startsGroup()) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                menu.getItems().add(command.menuItem(commands.usesSystemMenuBar()));
            }
            menus.getMenus().add(menu);
        });
        Menu recentMenu = new Menu("Recent sessions");
        sessions.listRecent(recentMenu.getItems());
        menus.getMenus().get(0).getItems().add(1, recentMenu);
        Button export = commands.get("export").button("Export");
        export.getStyleClass().add(Styles.ACCENT);
        ToolBar tools = new ToolBar(
                Controls.hiddenOnPaper(context.editor(), presets(context.editor())),
                ModelMenu.of(context.editor()),
                Controls.spacer(),
                commands.get("undo").iconButton(),
                commands.get("redo").iconButton(),
                commands.get("present").button("Present"),
                export);
        tools.getStyleClass().add("main-tools");

        StackPane menuRow = new StackPane(menus);
        menuRow.setAlignment(Pos.CENTER_RIGHT);
        if (context.messages().offersTour.get()) {
            menuRow.getChildren()
                    .add(Controls.shownWhen(tourOffer(commands.get("tour")), context.messages().offersTour));
        }
        getChildren().addAll(menuRow, tools);
    }

    private static Node tourOffer(UiCommand tour) {
        Hyperlink link = Controls.describe(
                new Hyperlink("New here? Take the ten-minute tour"),
                "tour-offer",
                tour.name(),
                "It stays in the Help menu");
        link.setOnAction(event -> tour.action().run());
        return link;
    }

    private static MenuButton presets(SessionEditor editor) {
        MenuButton menu = Controls.menu(
                "preset",
                "Preset",
                "Pockets that each show one thing",
                List.of(PocketPreset.values()),
                PocketPreset::label,
                editor::apply);
        menu.setMinWidth(USE_PREF_SIZE);
        editor.watch(
                Settings.POCKET,
                pocket -> menu.setText(
                        PocketPreset.of(pocket).map(PocketPreset::label).orElse("Custom")));
        return menu;
    }
}
