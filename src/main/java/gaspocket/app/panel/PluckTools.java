package gaspocket.app.panel;

import gaspocket.app.command.CommandRegistry;
import gaspocket.app.control.Controls;
import gaspocket.app.model.WindowContext;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.function.Function;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;

/** The buttons that pluck and listen. They show while the pluck does. */
public final class PluckTools extends HBox {
    public PluckTools(WindowContext context, CommandRegistry commands) {
        super(6);
        Button listen = commands.get("listen").button("Listen");
        BooleanExpression plucking =
                context.editor().whether(session -> session.get(Settings.PIT_VIEW) == Settings.PitView.PLUCK);
        Runnable refresh = () -> {
            double slowdown = context.editor().get(Settings.LISTEN_SLOWDOWN);
            listen.setText(
                    !context.ring().listening().get()
                            ? "Listen"
                            : slowdown == 0 ? "Stop" : "Stop: " + Numbers.slowdown(slowdown));
        };
        context.editor().watch(Function.identity(), session -> refresh.run());
        context.ring().listening().addListener((property, before, on) -> refresh.run());
        getChildren()
                .addAll(
                        listen,
                        commands.get("finger").button("Finger"),
                        commands.get("pressure-step").button("Step"));
        Controls.shownWhen(this, plucking);
    }
}
