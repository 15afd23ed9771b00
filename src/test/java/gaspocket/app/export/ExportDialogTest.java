package gaspocket.app.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Sentences;
import gaspocket.errors.Reason;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportDialogTest {
    @Test
    void aLongListOfWarningsIsCutAndSaysSo() {
        List<Reason> four = Stream.of("A.", "B.", "C.", "D.").map(Reason::words).toList();
        assertEquals(four.subList(0, 3), ExportDialog.shortened(four.subList(0, 3)));
        assertEquals(
                List.of("A.", "B.", "There are 2 more warnings in the scenes."),
                Sentences.ofReasons(ExportDialog.shortened(four)));
    }
}
