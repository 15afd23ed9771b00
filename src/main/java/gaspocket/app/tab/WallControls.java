package gaspocket.app.tab;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.SliderRange;
import gaspocket.app.model.WindowContext;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;

/** The tick that sets the pocket and its pins in one wall, and the slider of their pitch. They take no room while there is no pin. */
final class WallControls {
    /** The slider ends at this multiple of the least pitch. */
    private static final double WIDEST = 50;

    private WallControls() {}

    static Node of(WindowContext context) {
        SessionEditor editor = context.editor();
        CheckBox wall = Controls.describe(
                new CheckBox("In one wall"),
                "in-one-wall",
                "In one wall",
                "Set the pocket and the pins in a row, where they feel each other through the liquid");
        BooleanExpression inOneWall = editor.whether(session -> new Pits(session).areInOneWall());
        editor.watch(session -> new Pits(session).areInOneWall(), wall::setSelected);
        wall.setOnAction(event -> editor.edit(session -> new Pits(session).withWall(wall.isSelected())));
        VBox controls = new VBox(4, wall, Controls.shownWhen(pitchSlider(context), inOneWall));
        return Controls.shownWhen(controls, editor.whether(session -> new Pits(session).count() > 1));
    }

    private static QuantitySlider pitchSlider(WindowContext context) {
        SessionEditor editor = context.editor();
        return new QuantitySlider(
                context,
                "wall-pitch",
                Input.PITCH.label(),
                "",
                "The distance between neighbours' centres",
                new QuantitySlider.Link(
                        session -> session.get(Settings.WALL_PITCH),
                        session -> Input.PITCH.formatAsField(session.get(Settings.WALL_PITCH)),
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
}
