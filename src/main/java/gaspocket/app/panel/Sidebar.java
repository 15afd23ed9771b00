package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.control.SteadyScroll;
import gaspocket.app.control.UiCommand;
import gaspocket.app.model.SessionEditor;
import gaspocket.app.model.WindowContext;
import gaspocket.app.model.WindowWording;
import gaspocket.physics.Gas;
import gaspocket.physics.Liquid;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.rules.PitRow;
import gaspocket.study.advice.OptionalLoss;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.PocketCodec;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.apache.commons.math3.complex.Complex;

/** The sliders. The inputs of the paper's problem come first; the others are in collapsed sections below. */
public final class Sidebar extends VBox {
    /** The characters that fit after the title of Meniscus. */
    private static final int LONGEST_STATE = 22;

    private final WindowContext context;
    private final BooleanExpression heatDecidesKappa;
    private final VBox inputs = new VBox();

    public Sidebar(WindowContext context, UiCommand design) {
        this.context = context;
        heatDecidesKappa = context.editor().whether(session -> session.get(Settings.THERMAL));
        inputs.getChildren().add(Controls.heading("Dimensionless"));
        inputs.getChildren().addAll(QuantitySlider.of(context, Input.Section.DIMENSIONLESS));
        inputs.getChildren().add(Controls.heading("Physical"));
        inputs.getChildren().addAll(QuantitySlider.of(context, Input.Section.PHYSICAL));
        TitledPane meniscus =
                marked(fold("meniscus", "Meniscus", () -> BulgeControls.of(context)), Sidebar::meniscusState);
        // The bulge of a sealed pit follows the pressure, so sealing it brings that slider into view.
        context.editor().watch(Session::isSealed, on -> meniscus.setExpanded(on || meniscus.isExpanded()));
        inputs.getChildren()
                .addAll(
                        meniscus,
                        marked(fold("cavity", "Cavity", () -> CavityControls.of(context)), Sidebar::cavityState),
                        marked(fold("materials", "Liquid and gas", this::materials), Sidebar::dissolvingState),
                        lossesSection(),
                        design.button("Design for a frequency…"));
        Controls.hiddenOnPaper(context.editor(), inputs).getStyleClass().add("inputs");
        ScrollPane scroll = new ScrollPane(inputs);
        scroll.setId("inputs");
        scroll.setFitToWidth(true);
        // In JavaFX 21 and 25 the skin keeps the viewport as a picture, and would draw all of it again whenever one
        // thumb moves.
        scroll.skinProperty()
                .addListener((property, before, skin) ->
                        scroll.lookupAll(".viewport").forEach(viewport -> viewport.setCache(false)));
        SteadyScroll.install(scroll);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        getChildren().add(scroll);
        getStyleClass().add("sidebar");
    }

    /** Lets the arrow keys move P straight after a launch. */
    public void focusFirstSlider() {
        inputs.lookup(".slider").requestFocus();
    }

    /** A section whose controls are built when it is first opened. */
    private static TitledPane fold(String id, String title, Supplier<List<Node>> content) {
        VBox body = new VBox();
        body.getStyleClass().add("fold-body");
        TitledPane pane = new TitledPane(title, body);
        pane.setId(id);
        // A long title must not widen the sliders past the edge of the sidebar.
        pane.setMinWidth(0);
        pane.setAnimated(false);
        pane.setExpanded(false);
        pane.expandedProperty().addListener((property, before, open) -> {
            if (body.getChildren().isEmpty()) {
                body.getChildren().addAll(content.get());
            }
        });
        return pane;
    }

    /** Adds to a section's title what is switched on in it, so that it shows while the section is closed. */
    private TitledPane marked(TitledPane pane, Function<Session, String> state) {
        String title = pane.getText();
        context.editor().watch(state, words -> pane.setText(words.isEmpty() ? title : title + ": " + words));
        return pane;
    }

    /** Its header also says what the losses that are off would change. */
    private TitledPane lossesSection() {
        TitledPane pane = marked(fold("losses", "More losses", this::losses), Sidebar::lossesOn);
        LossesHeader header = new LossesHeader(context, pane.textProperty());
        pane.setGraphic(header);
        pane.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        pane.accessibleHelpProperty().bind(header.accessibleHelpProperty());
        return pane;
    }

    /** What is switched on, with its values if the title has room for them. */
    private static String meniscusState(Session session) {
        String withValues = meniscusState(session, input -> input.noun() + " " + input.format(session));
        return withValues.length() <= LONGEST_STATE ? withValues : meniscusState(session, Input::noun);
    }

    private static String meniscusState(Session session, Function<Input, String> words) {
        return Stream.concat(
                        Stream.of(Input.BULGE, Input.NECK)
                                .filter(input -> !input.isAbsentFrom(session))
                                .map(words),
                        session.hasContactAngle() ? Stream.of("angles") : Stream.empty())
                .collect(Collectors.joining(", "));
    }

    private static String cavityState(Session session) {
        return session.isSphere() ? "sphere" : session.keepsDepth() ? "depth kept" : "";
    }

    private static String dissolvingState(Session session) {
        return session.get(Input.TIME) > 0
                ? "after " + Quantity.TIME.format(session.get(Input.TIME), 3)
                : Input.SATURATION.isAbsentFrom(session) ? "" : Input.SATURATION.equation(session);
    }

    private static String lossesOn(Session session) {
        return Stream.of(OptionalLoss.values())
                .filter(loss -> session.get(loss.setting()))
                .map(OptionalLoss::word)
                .collect(Collectors.joining(", "));
    }

    private List<Node> materials() {
        SessionEditor editor = context.editor();
        MenuButton liquids = Controls.menu(
                "liquid",
                "Liquid",
                "Take the density, viscosity, surface tension and speed of sound of a liquid at 20 °C",
                List.of(Liquid.values()),
                Sidebar::name,
                liquid -> context.messages()
                        .attempt(() -> editor.set(
                                Settings.POCKET, editor.get(Settings.POCKET).with(liquid))));
        editor.watch(Settings.POCKET, pocket -> liquids.setText(liquidName(pocket)));
        List<Node> rows = new ArrayList<>(List.of(Controls.row("Liquid", liquids)));
        BooleanExpression dissolves = editor.whether(session -> !Input.SATURATION.isAbsentFrom(session));
        for (Input input : Input.in(Input.Section.MATERIALS)) {
            Node slider = QuantitySlider.of(context, input);
            rows.addAll(
                    switch (input) {
                        case KAPPA ->
                            List.of(Controls.shownWhen(slider, heatDecidesKappa.not()), kappaReadout("kappa-readout"));
                        case SATURATION -> List.of(slider, SurvivalReadouts.life(context));
                        case TIME ->
                            List.of(
                                    Controls.shownWhen(slider, dissolves),
                                    Controls.shownWhen(Controls.row("Gas", gasMenu("gas-dissolving")), dissolves));
                        default -> List.of(slider);
                    });
        }
        return rows;
    }

    /** It stands beside each of the two things to which the gas matters. */
    private MenuButton gasMenu(String id) {
        SessionEditor editor = context.editor();
        MenuButton gases = Controls.menu(
                id,
                "Gas",
                "The gas in the pit; it matters to heat conduction, and to how fast it dissolves",
                List.of(Gas.values()),
                gas -> Controls.capitalised(EnumNames.of(gas)),
                gas -> context.messages()
                        .attempt(() -> editor.set(
                                Settings.POCKET, editor.get(Settings.POCKET).with(gas))));
        editor.watch(Settings.POCKET, pocket -> gases.setText(Controls.capitalised(EnumNames.of(pocket.gas()))));
        return gases;
    }

    private List<Node> losses() {
        MenuButton gases = gasMenu("gas");
        context.editor().watch(Settings.THERMAL, on -> gases.setDisable(!on));
        return List.of(
                Controls.checkBox(
                        context,
                        Settings.THERMAL,
                        "Heat conduction in the gas",
                        "For a cavity with isothermal walls. The gas then decides κ."),
                Controls.row("Gas", gases),
                kappaReadout("kappa-losses"),
                Controls.checkBox(
                        context,
                        Settings.RADIATION,
                        "Radiated sound",
                        "The loss to sound in the liquid, to first order in ωa/c"));
    }

    /** Where mode 0 has no index, the tooltip says why. */
    private Node kappaReadout(String id) {
        String usual = "The polytropic index that heat conduction gives mode 0; its imaginary part is the loss";
        Label value = Controls.describe(new Label(), id, "κ of mode 0", usual);
        Runnable show = () -> {
            Optional<Answer<Complex>> index = context.messages().kappa.get();
            value.setText(
                    index.map(answer -> answer.value().map(Sidebar::format).orElse("none"))
                            .orElse("…"));
            Controls.setTip(
                    value,
                    index.flatMap(Answer::refusal).map(WindowWording::sentence).orElse(usual));
        };
        show.run();
        context.messages().kappa.addListener((property, before, index) -> show.run());
        return Controls.shownWhen(Controls.row("κ of mode 0", value), heatDecidesKappa);
    }

    private static String format(Complex index) {
        return Numbers.format(index.getReal(), 4) + " + " + Numbers.format(index.getImaginary(), 2) + " i";
    }

    private static String liquidName(Pocket pocket) {
        boolean papers = PitRow.OF_LIQUID.stream()
                .allMatch(input -> Session.of(pocket).get(input)
                        == Session.of(Pocket.DEFAULT).get(input));
        return PocketCodec.pureLiquid(pocket).map(Sidebar::name).orElse(papers ? "The paper's water" : "Custom");
    }

    private static String name(Liquid liquid) {
        return liquid == Liquid.GLYCEROL_50 ? "50 % glycerol" : Controls.capitalised(EnumNames.of(liquid));
    }
}
