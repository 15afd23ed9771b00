package gaspocket.app.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SceneExportTest {
    @Test
    void aLongListOfWarningsIsCutAndSaysSo() {
        assertEquals(List.of("a", "b", "c"), SceneExport.shortened(List.of("a", "b", "c")));
        assertEquals(
                List.of("a", "b", "There are 2 more warnings in the scenes."),
                SceneExport.shortened(List.of("a", "b", "c", "d")));
    }
}
