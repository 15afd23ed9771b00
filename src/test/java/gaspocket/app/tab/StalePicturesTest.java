package gaspocket.app.tab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class StalePicturesTest extends ApplicationTest {
    private final Pane pictures = new Pane();

    private boolean isDim() {
        return pictures.getPseudoClassStates().contains(PseudoClass.getPseudoClass("stale"));
    }

    @Test
    void dimPicturesStayDimAfterASlowResultAndBrightenAfterAQuickOne() throws TimeoutException {
        StalePictures stale = new StalePictures(pictures);
        interact(stale::fallBehind);
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(this::isDim).get());
        List<Boolean> dim = new ArrayList<>();
        interact(() -> {
            stale.renewed(false);
            dim.add(isDim());
            stale.renewed(false);
            dim.add(isDim());
            stale.renewed(true);
        });
        assertEquals(List.of(true, false), dim);
    }
}
