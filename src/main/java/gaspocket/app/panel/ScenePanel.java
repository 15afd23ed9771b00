package gaspocket.app.panel;

import atlantafx.base.theme.Styles;
import gaspocket.app.command.CommandRegistry;
import gaspocket.app.control.Controls;
import gaspocket.app.lecture.SceneEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.stage.Theme;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Settings;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Under the tab, once there is a scene: its caption and, except in a presentation, the strip with its tools. */
public final class ScenePanel extends VBox {
    /** It grows no further with the interface, or on a small screen it would leave the figures no room. */
    static final double GREATEST_ZOOM = 1.2;

    private final WindowContext context;
    private final CommandRegistry commands;
    private final SceneEditor scenes;

    public ScenePanel(WindowContext context, CommandRegistry commands) {
        this.context = context;
        this.commands = commands;
        scenes = commands.scenes();
        getStyleClass().add("scene-panel");
        Controls.shownWhen(this, scenes.navigator().count().greaterThan(0));
        // Most windows never hold a scene, so the controls are built for the first.
        Runnable buildOnce = () -> {
            if (isVisible() && getChildren().isEmpty()) {
                build();
            }
        };
        visibleProperty().addListener((property, before, on) -> buildOnce.run());
        buildOnce.run();
    }

    private void build() {
        BooleanExpression presenting = context.appearance().presenting;
        BooleanExpression touring = context.editor().touring();
        CaptionLine caption = new CaptionLine(context, scenes);
        commands.onCaptionWanted(caption::type);
        Runnable resize = () -> {
            double scale = presenting.get()
                    ? context.appearance().scale()
                    : Math.min(GREATEST_ZOOM, context.appearance().scale());
            setStyle(Theme.fontStyle(scale));
            caption.setStyle(Theme.fontStyle(scale * (presenting.get() ? 1.4 : 1.15)));
        };
        resize.run();
        context.appearance().onChange(resize);
        Label place = new Label();
        place.setId("scene-place");
        place.getStyleClass().add("scene-place");
        place.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> (scenes.place() < 0 ? "–" : scenes.place() + 1) + " / "
                                + scenes.navigator().count().get(),
                        scenes.navigator().current(),
                        scenes.navigator().count()));
        Button again = commands.get("scene-again").iconButton();
        again.getStyleClass().add("chip");
        again.getStyleClass().remove(Styles.FLAT);
        again.visibleProperty().bind(scenes.navigator().changed());
        HBox top = row(caption, again, place);
        HBox bottom = row(
                new SceneStrip(context, scenes),
                Controls.shownWhen(editingTools(), touring.not()),
                Controls.shownWhen(tourTools(), touring));
        getChildren().addAll(top, Controls.shownWhen(bottom, presenting.not()));
    }

    /** The first node takes the spare width. */
    private static HBox row(Region wide, Region... others) {
        HBox row = new HBox(8, wide);
        HBox.setHgrow(wide, Priority.ALWAYS);
        wide.setMinWidth(0);
        wide.setPrefWidth(1);
        for (Region other : others) {
            other.setMinWidth(USE_PREF_SIZE);
            row.getChildren().add(other);
        }
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private Region editingTools() {
        CheckBox sweep = Controls.describe(
                new CheckBox("Sweep"), "scene-sweep", "Sweep", "Start the sweep when this scene is shown");
        Runnable follow = () -> sweep.setSelected(
                scenes.navigator().currentScene().filter(LectureScene::sweeps).isPresent());
        scenes.navigator().current().addListener((property, before, place) -> follow.run());
        context.editor().watch(Settings.SCENES, list -> follow.run());
        sweep.disableProperty().bind(scenes.navigator().current().lessThan(0));
        sweep.setOnAction(event -> scenes.edit(scenes.place(), scene -> scene.withSweep(sweep.isSelected())));
        return twoRows(
                new HBox(
                        4,
                        commands.get("scene-keep").button("New"),
                        commands.get("scene-update").button("Update"),
                        commands.get("present").button("Present")),
                new HBox(
                        4,
                        commands.get("scene-earlier").iconButton(),
                        commands.get("scene-later").iconButton(),
                        commands.get("scene-remove").iconButton(),
                        commands.get("scenes-export").button("Export"),
                        Controls.spacer(),
                        sweep));
    }

    private Region tourTools() {
        Button next = commands.get("next").button("Next");
        next.getStyleClass().add(Styles.ACCENT);
        next.disableProperty()
                .bind(scenes.navigator()
                        .current()
                        .isEqualTo(scenes.navigator().count().subtract(1)));
        Button back = commands.get("previous").button("Back");
        back.disableProperty().bind(scenes.navigator().current().isEqualTo(0));
        return twoRows(
                new HBox(4, back, Controls.spacer(), next),
                new HBox(
                        4,
                        Controls.button(
                                "tour-adopt",
                                "Make it my lecture",
                                "Keep these scenes as your own, to change and save",
                                scenes.navigator()::adoptTour),
                        Controls.button(
                                "tour-leave",
                                "Leave",
                                "Leave the tour, and get back what you had",
                                scenes.navigator()::leaveTour)));
    }

    private static Region twoRows(HBox upper, HBox lower) {
        lower.setAlignment(Pos.CENTER_LEFT);
        VBox rows = new VBox(4, upper, lower);
        rows.setAlignment(Pos.CENTER);
        return rows;
    }
}
