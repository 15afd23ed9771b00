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
import javafx.scene.Node;
import javafx.scene.control.MenuButton;

/** The cavity's shape and volume. */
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
        List<Node> rows = new ArrayList<>(QuantitySlider.of(context, Input.Section.CAVITY));
        rows.add(0, Controls.row("Shape", shape));
        return rows;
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
