package gaspocket.app.command;

import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.figure.view.View;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;

/** The commands of the View menu that show one thing at a time. */
final class OneThingAtATimeCommands {
    private OneThingAtATimeCommands() {}

    static List<UiCommand> of(CommandFactory make, SessionEditor editor) {
        return List.of(
                make.command(
                                "next-alone",
                                "Next mode alone",
                                Feather.FILTER,
                                make.either("F3", "Shortcut+Shift+J"),
                                () -> editor.edit(OneThingAtATimeCommands::withNextModeAlone))
                        .startingGroup(),
                make.command(
                        "next-picture",
                        "Enlarge the next picture",
                        Feather.MAXIMIZE_2,
                        make.either("F4", "Shortcut+Shift+L"),
                        () -> editor.edit(OneThingAtATimeCommands::withNextPicture)),
                make.command(
                                "show-all",
                                "Show all again",
                                Feather.MINIMIZE_2,
                                "Shortcut+Shift+K",
                                () -> editor.edit(OneThingAtATimeCommands::withMoreShown))
                        .enabledWhen(editor.whether(
                                session -> !withMoreShown(session).equals(session))),
                make.toggle(
                                "mode-grid",
                                "The Pit's grid of modes",
                                Feather.GRID,
                                "Shortcut+Shift+G",
                                editor,
                                Settings.MODE_GRID,
                                true)
                        .enabledWhen(editor.whether(session -> session.get(Settings.TAB) == Settings.Tab.PIT)));
    }

    /** After the last mode come all of them again. A map is always of one mode, so there the first comes again. */
    private static Session withNextModeAlone(Session session) {
        if (View.shownBy(session) == View.MAP) {
            return session.with(Settings.MODE, (session.get(Settings.MODE) + 1) % PictureName.SHAPES.size());
        }
        int next = session.get(Settings.MODE_ALONE) + 1;
        return session.with(Settings.TAB, Settings.Tab.MODES)
                .againstOnly(session.get(Settings.AGAINST))
                .withModeAlone(next < PictureName.SHAPES.size() ? next : Settings.ALL_MODES);
    }

    /** After the last picture comes the whole tab again. */
    private static Session withNextPicture(Session session) {
        List<PictureName> pictures = View.picturesOf(session);
        int next = pictures.indexOf(session.get(Settings.ENLARGED)) + 1;
        return session.with(Settings.ENLARGED, next < pictures.size() ? pictures.get(next) : PictureName.NONE);
    }

    /** One step back: from a picture that fills the tab, or else from a mode that is alone in it. */
    private static Session withMoreShown(Session session) {
        if (View.isEnlarged(session)) {
            return session.with(Settings.ENLARGED, PictureName.NONE);
        }
        return View.shownBy(session) == View.MODES ? session.withModeAlone(Settings.ALL_MODES) : session;
    }
}
