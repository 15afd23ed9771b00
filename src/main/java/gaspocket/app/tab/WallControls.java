package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.app.model.WindowContext;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;

/** The tick that sets the pocket and its pins in one wall, on the slider of their pitch. They take no room while there is no pin. */
final class WallControls {
    /** The slider ends at this multiple of the least pitch. */
    private static final double WIDEST = 50;

    private WallControls() {}

    static Node of(WindowContext context) {
        SessionEditor editor = context.editor();
        CheckBox wall = Controls.describe(
                new CheckBox("In one wall,"),
                "in-one-wall",
                "In one wall",
                "Set these pits side by side, in the order of the legend. They then feel each other through the liquid");
        wall.setMinWidth(Region.USE_PREF_SIZE);
        editor.watch(session -> new Pits(session).areInOneWall(), wall::setSelected);
        wall.setOnAction(event -> editor.edit(session -> new Pits(session).withWall(wall.isSelected())));
        QuantitySlider pitch = pitchSlider(context);
        pitch.addBeforeName(wall);
        return Controls.shownWhen(pitch, editor.whether(session -> new Pits(session).count() > 1));
    }

    /** Moving it sets the pits in one wall, if they are not. */
    private static QuantitySlider pitchSlider(WindowContext context) {
        SessionEditor editor = context.editor();
        return new QuantitySlider(
                context,
                "wall-pitch",
                "pitch",
                "",
                "The distance between neighbours' centres",
                new QuantitySlider.Link(
                        WallControls::pitchOf,
                        session -> Input.PITCH.formatAsField(pitchOf(session)),
                        Input.PITCH::parseField,
                        pitch -> editor.edit(session -> new Pits(session).withPitch(pitch)),
                        () -> {
                            // With no pin there is no least pitch, and the slider is hidden.
                            double least = Math.max(
                                    editor.session().get(Input.RADIUS),
                                    PitRow.leastPitch(new Pits(editor.session()).sessions()));
                            return new SliderRange(least, WIDEST * least);
                        }));
    }

    /** The pitch that they have, or that the tick would give them. */
    private static double pitchOf(Session session) {
        Pits pits = new Pits(session);
        return (pits.areInOneWall() ? session : pits.withWall(true)).get(Settings.WALL_PITCH);
    }
}
