package gaspocket.app.panel;

import gaspocket.app.control.Controls;
import gaspocket.app.model.SessionEditor;
import gaspocket.physics.FlowModel;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;

/** The menu that chooses the flow model. A model that could not show the pocket is greyed. */
final class ModelMenu {
    private ModelMenu() {}

    static MenuButton of(SessionEditor editor) {
        List<FlowModel> models = List.of(FlowModel.values());
        MenuButton menu = Controls.menu(
                "model",
                "Model",
                "The model of the liquid's flow",
                models,
                model -> model.label() + ": " + meaning(model),
                model -> editor.set(Settings.MODEL, model));
        for (int i = 0; i < models.size(); i++) {
            MenuItem item = menu.getItems().get(i);
            item.setId("model-" + EnumNames.of(models.get(i)));
            Controls.greyIfRefused(editor, item, Settings.MODEL, models.get(i));
        }
        editor.watch(Settings.MODEL, model -> menu.setText(model.label() + " model"));
        menu.setMinWidth(Region.USE_PREF_SIZE);
        return Controls.hiddenOnPaper(editor, menu);
    }

    private static String meaning(FlowModel model) {
        return switch (model) {
            case POTENTIAL -> "no viscosity, so a frequency but no damping";
            case MODIFIED -> "potential flow, damped by its dissipation in the bulk";
            case STOKES -> "viscous, with no slip on the meniscus, as if it were contaminated";
            case CLEAN -> "viscous, with no shear on a clean meniscus; beyond the paper";
        };
    }
}
