package gaspocket.app.control;

import gaspocket.app.model.WindowContext;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import javafx.scene.control.ToggleButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The lock beside the pressure, which seals the gas in. */
public final class SealLock {
    private static final String OPEN =
            "The pit is open, as in the paper: when the pressure changes, gas is added or taken away so that the meniscus keeps its shape."
                    + " A real pit keeps its gas. Click to seal it at this pressure.";

    private SealLock() {}

    static ToggleButton of(WindowContext context) {
        FontIcon icon = new FontIcon();
        ToggleButton lock = Controls.describe(new ToggleButton("", icon), "seal", "Seal the gas", OPEN);
        lock.getStyleClass().add("lock");
        lock.setOnAction(event -> {
            toggle(context);
            lock.setSelected(context.editor().session().isSealed());
        });
        context.editor().watch(Session::isSealed, on -> {
            lock.setSelected(on);
            icon.setIconCode(on ? Feather.LOCK : Feather.UNLOCK);
        });
        context.editor().watch(SealLock::tip, tip -> Controls.setTip(lock, tip));
        return lock;
    }

    /** Seals an open pit, or opens a sealed one. */
    public static void toggle(WindowContext context) {
        context.messages().attempt(() -> context.editor().edit(session -> session.withSeal(!session.isSealed())));
    }

    private static String tip(Session session) {
        return session.isSealed()
                ? "The gas was " + Input.SEALED_AT.equation(session) + ", so the pressure now moves the bulge."
                        + " Moving the bulge itself seals it afresh. Click to open the pit as it stands."
                : OPEN;
    }
}
