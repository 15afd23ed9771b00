package gaspocket.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExportDialogTest {
    @Test
    void aLongListOfWarningsIsCutAndSaysSo() {
        assertEquals(List.of("a", "b", "c"), ExportDialog.shortened(List.of("a", "b", "c")));
        assertEquals(
                List.of("a", "b", "There are 2 more warnings in the scenes."),
                ExportDialog.shortened(List.of("a", "b", "c", "d")));
    }
}
