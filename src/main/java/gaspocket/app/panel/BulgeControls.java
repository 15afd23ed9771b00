package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.model.WindowContext;
import gaspocket.physics.Parameter;
import gaspocket.rules.Input;
import gaspocket.study.session.Cap;
import gaspocket.study.session.Session;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polyline;

/** The slider of the bulge, beside a small drawing of the cap and what it does to the gas, and the sliders of the neck and the contact angles. */
final class BulgeControls {
    private BulgeControls() {}

    static List<Node> of(WindowContext context) {
        Label height = Controls.describe(
                new Label(), "cap-height", "Height of the cap", "Of the apex above the wall, at rest");
        Label pressure = Controls.describe(
                new Label(),
                "gas-pressure",
                "Pressure of the gas",
                "The liquid's pressure, plus that of the curved surface");
        Label sealedAt = Controls.describe(new Label(), "sealed-at", "Sealed at", Input.SEALED_AT.meaning());
        context.editor()
                .watch(
                        session -> session.isSealed() ? "at " + Input.SEALED_AT.format(session) : "no",
                        sealedAt::setText);
        Polyline drawing = new Polyline();
        drawing.getStyleClass().add("cap-drawing");
        context.editor().watch(Session::pocket, pocket -> {
            double apex = pocket.capHeight() * pocket.get(Parameter.RADIUS);
            height.setText(apex == 0 ? "flat" : Quantity.LENGTH.format(apex, 3).replaceFirst("^-", "−"));
            pressure.setText(Quantity.PRESSURE.format(pocket.gasPressure(), 4));
            Cap cap = Cap.of(pocket);
            Stream<Double> arc = IntStream.rangeClosed(-12, 12)
                    .boxed()
                    .flatMap(i -> Stream.of(28 + 18 * cap.r(i / 12.0, 0), 20 - 18 * cap.z(i / 12.0, 0)));
            drawing.getPoints()
                    .setAll(Stream.of(Stream.of(0.0, 20.0), arc, Stream.of(56.0, 20.0))
                            .flatMap(points -> points)
                            .toList());
        });
        Pane frame = new Pane(drawing);
        frame.setMinSize(58, 36);
        frame.setMaxSize(58, 36);
        VBox readOuts = new VBox(
                2,
                Controls.row("Cap's height", height),
                Controls.row("Gas pressure", pressure),
                Controls.row("Sealed", sealedAt));
        HBox.setHgrow(readOuts, Priority.ALWAYS);
        List<Node> rows = new ArrayList<>();
        for (Input input : Input.in(Input.Section.MENISCUS)) {
            rows.add(QuantitySlider.of(context, input));
            if (input == Input.BULGE) {
                rows.add(new HBox(10, frame, readOuts));
            } else if (input == Input.ADVANCING) {
                rows.add(SurvivalReadouts.floodingDepth(context));
            }
        }
        return rows;
    }
}
