package gaspocket.app;

import gaspocket.app.control.FigureView;
import gaspocket.app.model.WindowContext;
import gaspocket.app.stage.WindowPlacement;
import gaspocket.app.tab.TabHost;
import gaspocket.figure.paint.Hotspot;
import gaspocket.physics.FlowModel;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.units.EnumNames;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a headless screen, with a robot at its mouse and keyboard. */
abstract class WindowFixture extends ApplicationTest {
    @TempDir
    Path folder;

    WindowContext context;
    MainWindow window;
    Stage stage;

    @Override
    public void start(Stage unused) {
        context = WindowContext.of(Session.INITIAL);
        stage = new Stage();
        window = new MainWindow(stage, context);
        WindowPlacement.apply(stage, new Rectangle2D(0, 0, 1280, 900));
        stage.show();
    }

    @Override
    public void stop() {
        stage.close();
    }

    /** Animation is left to the tests that are about it: it would keep the robot waiting for the FX thread. */
    @BeforeEach
    void pause() {
        interact(() -> node("#play", Button.class).fire());
        settle();
    }

    <T extends Node> T node(String query, Class<T> type) {
        return type.cast(lookup(query).query());
    }

    <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, query);
    }

    Session session() {
        return onFx(() -> context.editor().session());
    }

    double value(Input input) {
        return session().get(input);
    }

    String text(String query) {
        return onFx(() -> lookup(query).query() instanceof Labeled labeled
                ? labeled.getText()
                : node(query, TextField.class).getText());
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException never) {
            throw new AssertionError("The window never got there", never);
        }
    }

    /** Waits until the screen shows the present session and no export is running. */
    void settle() {
        await(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            TabHost tabHost = window.tabHost();
            return !tabHost.busy().get()
                    && context.editor().session().equals(tabHost.solved().get())
                    && tabHost.current().views().stream().allMatch(FigureView::isSettled)
                    && context.job().title().get().isEmpty();
        });
    }

    /** Types as a user does. Anything long is pasted, because the robot takes 25 ms a key. */
    void enter(String field, String text) {
        clickOn(field);
        interact(() -> node(field, TextField.class).selectAll());
        if (text.length() > 12) {
            interact(() -> node(field, TextField.class).replaceSelection(text));
        } else {
            write(text);
        }
        type(KeyCode.ENTER);
        settle();
    }

    /** Runs a command that only the menus and the keys offer. */
    void command(String id) {
        interact(() -> window.commands().get(id).menuItem(false).fire());
    }

    /** A hidden button can have the words of an item, so the item is sought in the open menu alone. */
    void chooseInMenu(String button, String item) {
        clickOn(button).clickOn(onFx(() -> lookup(".menu-item").lookup(item).<Node>query()));
    }

    void chooseModel(FlowModel model) {
        clickOn("#model").clickOn("#model-" + EnumNames.of(model));
    }

    /** The first hotspot of a view that is of a type and meets a condition. */
    <T extends Hotspot> T hotspot(String view, Class<T> type, Predicate<T> wanted) {
        return onFx(() -> node(view, FigureView.class).hotspots().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .findFirst()
                .orElseThrow());
    }

    /** The middle of a hotspot on the screen. */
    Point2D middleOf(String view, Hotspot hotspot) {
        FigureView node = node(view, FigureView.class);
        return onFx(() -> node.localToScreen(
                hotspot.box().centreX() / node.toCanvas(1), hotspot.box().centreY() / node.toCanvas(1)));
    }

    void dragThumb(String slider, double pixels) {
        Node thumb = onFx(() -> lookup(slider).query().lookup(".thumb"));
        drag(thumb).moveBy(pixels, 0).drop();
        settle();
    }

    /** A point of a view on the screen, given as shares of its size. */
    Point2D at(String view, double x, double y) {
        FigureView node = node(view, FigureView.class);
        return onFx(() -> node.localToScreen(x * node.getWidth(), y * node.getHeight()));
    }

    /** The pixels of a view, as a hash. */
    int pixels(String view) {
        return onFx(() -> pixels(node(view, FigureView.class)));
    }

    static int pixels(FigureView view) {
        Image image = ((ImageView) view.getChildrenUnmodifiable().get(0)).getImage();
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return Arrays.hashCode(pixels);
    }

    /** A remedy's button comes once that remedy has been tried. */
    void clickRemedy(String label) {
        await(() -> lookup(label).tryQuery().isPresent());
        settle();
        clickOn(label);
    }
}
