package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FigureLabelTest {
    @Test
    void aRenameIsKeptUnderWhatTheLabelReads() {
        FigureLabel label = FigureLabel.of("pressure $p_0$", Map.of("pressure p₀", "load"));
        assertEquals(new FigureLabel("pressure p₀", "pressure $p_0$", "load", Optional.empty()), label);
        assertTrue(label.isRenamed());
    }

    @Test
    void aQualifiedLabelFollowsItsPartsUnlessItIsRenamedItself() {
        assertEquals("a (y)", FigureLabel.qualified("a", "b", Map.of("b", "y")).text());
        assertEquals("", FigureLabel.qualified("a", "b", Map.of("a", "")).text());
        assertEquals(
                "z",
                FigureLabel.qualified("a", "b", Map.of("a", "", "a (b)", "z")).text());
    }
}
