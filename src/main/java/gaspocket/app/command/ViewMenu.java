package gaspocket.app.command;

import gaspocket.app.control.Controls;
import gaspocket.app.control.DialogOverlay;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.Appearance;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the View menu. */
final class ViewMenu {
    private ViewMenu() {}

    static List<UiCommand> of(CommandFactory make, WindowContext context, DialogOverlay overlay) {
        List<UiCommand> commands = new ArrayList<>();
        SessionEditor editor = context.editor();
        Appearance appearance = context.appearance();
        Settings.Tab[] tabs = Settings.Tab.values();
        for (int i = 0; i < tabs.length; i++) {
            Settings.Tab tab = tabs[i];
            String name = Controls.capitalised(EnumNames.of(tab)) + " tab";
            Collections.addAll(
                    commands,
                    make.command(
                            "go-" + i,
                            name,
                            Feather.LAYOUT,
                            "Shortcut+" + (i + 1),
                            () -> editor.set(Settings.TAB, tab)));
        }
        commands.addAll(OneThingAtATimeCommands.of(make, editor));
        Collections.addAll(
                commands,
                make.command(
                                "next-model",
                                "Next flow model",
                                Feather.LAYERS,
                                "Shortcut+Shift+M",
                                () -> editor.set(Settings.MODEL, after(editor.get(Settings.MODEL))))
                        .startingGroup(),
                make.command(
                        "next-view",
                        "Next view of the pit",
                        Feather.EYE,
                        "Shortcut+U",
                        () -> editor.edit(session -> session.with(Settings.TAB, Settings.Tab.PIT)
                                .with(Settings.PIT_VIEW, after(session.get(Settings.PIT_VIEW))))),
                make.command(
                        "sliders",
                        "Go to the first slider",
                        Feather.SLIDERS,
                        "Shortcut+Shift+S",
                        () -> QuantitySlider.focusFirst(overlay)),
                make.toggle(
                                "dimensionless",
                                "Dimensionless units, as in the paper",
                                Feather.HASH,
                                "Shortcut+Shift+H",
                                editor,
                                Settings.PHYSICAL_UNITS,
                                false)
                        .startingGroup(),
                make.command(
                        "theme",
                        "Light or dark",
                        Feather.MOON,
                        "Shortcut+T",
                        () -> appearance.dark.set(!appearance.dark.get())),
                make.command(
                        "larger", "Larger interface", Feather.ZOOM_IN, "Shortcut+Equals", () -> appearance.zoomBy(1)),
                make.command(
                        "smaller",
                        "Smaller interface",
                        Feather.ZOOM_OUT,
                        "Shortcut+Minus",
                        () -> appearance.zoomBy(-1)),
                make.command("normal", "Normal size", Feather.SEARCH, "Shortcut+0", appearance::resetZoom));
        return commands;
    }

    private static <E extends Enum<E>> E after(E constant) {
        List<E> all = List.of(constant.getDeclaringClass().getEnumConstants());
        return all.get((all.indexOf(constant) + 1) % all.size());
    }
}
