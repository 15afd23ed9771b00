package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.control.QuantitySlider;
import gaspocket.app.model.WindowContext;
import gaspocket.physics.Cavity;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;

/** The cavity's shape, depth and volume. */
final class CavityControls {
    /** A sphere of this λ is a seventh wider than its mouth. */
    private static final double ROOMY = 0.5;

    private CavityControls() {}

    static List<Node> of(WindowContext context) {
        Function<Cavity, String> label = cavity -> Controls.capitalised(EnumNames.of(cavity));
        MenuButton shape = Controls.menu(
                "cavity-shape",
                "Shape",
                "The cavity's shape; it matters only to heat conduction and the drawing",
                List.of(Cavity.values()),
                label,
                cavity -> context.messages().attempt(() -> choose(context, cavity)));
        context.editor().watch(Settings.POCKET, pocket -> shape.setText(label.apply(pocket.cavity())));
        BooleanExpression cylinder = context.editor().whether(session -> !session.isSphere());
        List<Node> rows = new ArrayList<>(List.of(Controls.row("Shape", shape)));
        for (Input input : Input.in(Input.Section.CAVITY)) {
            Node slider = QuantitySlider.of(context, input);
            rows.addAll(
                    input == Input.DEPTH
                            ? List.of(
                                    Controls.shownWhen(slider, cylinder),
                                    Controls.shownWhen(keepDepthBox(context), cylinder))
                            : List.of(slider));
        }
        return rows;
    }

    private static Node keepDepthBox(WindowContext context) {
        return Controls.checkBox(
                context,
                Settings.RADIUS_KEEPS_DEPTH,
                "Keep it as the radius changes",
                "A change of the radius keeps the depth, as on an etched wafer. Otherwise it keeps λ, and the whole pit is scaled.");
    }

    /**
     * Sets the cavity's shape. If the volume is too small for a sphere, it is enlarged and the user is told. The
     * paper's pit is that small, so otherwise everybody's first try would be refused.
     */
    private static void choose(WindowContext context, Cavity cavity) {
        Pocket shaped = context.editor().get(Settings.POCKET).with(cavity);
        boolean narrow = cavity == Cavity.SPHERE && shaped.get(Parameter.LAMBDA) > Limits.MAX_SPHERE_LAMBDA;
        Pocket pocket = narrow ? shaped.with(Parameter.LAMBDA, ROOMY) : shaped;
        context.editor().set(Settings.POCKET, pocket);
        if (narrow) {
            context.messages()
                    .showInfo("A sphere must be wider than its mouth, so the volume is now "
                            + Input.VOLUME.format(Session.of(pocket)) + ".");
        }
    }
}
