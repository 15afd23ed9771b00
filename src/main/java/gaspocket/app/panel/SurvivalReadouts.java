package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.model.WindowContext;
import gaspocket.physics.Life;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;

/** How deep and how long the pocket survives, each under the slider that decides it. A click opens the chart that shows it. */
final class SurvivalReadouts {
    private SurvivalReadouts() {}

    static Node floodingDepth(WindowContext context) {
        return link(
                context,
                "flooding-depth",
                "The pressure at which the liquid runs in, and how far that is below where the pit is sealed, if it goes down too quickly for any gas to dissolve. Click to seal it and chart it against the pressure.",
                session -> Input.ADVANCING.isAbsentFrom(session)
                        ? ""
                        : new SealedPit(session)
                                .flooding()
                                .map(flooding ->
                                        (session.isSealed() ? "Floods at " : "If sealed, floods at ") + words(flooding))
                                .orElse(""),
                session -> (session.isSealed() ? session.with(Input.TIME, 0) : session.withSeal(true))
                        .againstOnly(Input.PRESSURE));
    }

    static Node life(WindowContext context) {
        return link(
                context,
                "life",
                "How the pocket ends at this pressure, in a still liquid at 20 °C. Click to chart it against time.",
                session -> Input.SATURATION.isAbsentFrom(session)
                        ? ""
                        : words(session.pocket().life()),
                session -> session.againstOnly(Input.TIME));
    }

    private static String words(SealedPit.Flooding flooding) {
        return Quantity.PRESSURE.format(flooding.pressure(), 3) + ", " + Quantity.LENGTH.format(flooding.depth(), 3)
                + " deeper";
    }

    private static String words(Life life) {
        return life.comesToRest()
                ? "Comes to rest at " + Quantity.ANGLE.format(life.finalBulge(), 3)
                : "Lasts " + SealedPit.duration(life.seconds());
    }

    /** It takes no room while it has no words. */
    private static Node link(
            WindowContext context,
            String id,
            String tip,
            Function<Session, String> words,
            UnaryOperator<Session> charted) {
        Hyperlink link = Controls.describe(new Hyperlink(), id, "", tip);
        link.setWrapText(true);
        link.accessibleTextProperty().bind(link.textProperty());
        // An open pit may have no gas to seal in.
        context.editor()
                .watch(session -> Answer.of(() -> words.apply(session)).value().orElse(""), link::setText);
        link.setOnAction(event -> {
            link.setVisited(false);
            context.messages()
                    .attempt(() -> context.editor()
                            .edit(session -> charted.apply(session).with(Settings.TAB, Settings.Tab.MODES)));
        });
        return Controls.shownWhen(link, link.textProperty().isNotEmpty());
    }
}
