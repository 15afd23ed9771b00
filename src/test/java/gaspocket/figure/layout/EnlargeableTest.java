package gaspocket.figure.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.paint.Figure;
import gaspocket.study.session.PictureName;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EnlargeableTest {
    private final Figure whole = new Caption(List.of("under both"))
            .below(PanelGrid.of(
                    new Title("over one").above(new Enlargeable(PictureName.PAPER_A, new MessageFigure("a"))),
                    new Enlargeable(PictureName.PAPER_B, new MessageFigure("b"))));

    @Test
    void aPictureKeepsTheBandsThatGoWithItAndNoOthers() {
        assertEquals(
                "under both. over one a",
                Enlargeable.find(whole, PictureName.PAPER_A).orElseThrow().description());
        assertEquals(
                "under both. b",
                Enlargeable.find(whole, PictureName.PAPER_B).orElseThrow().description());
        assertEquals(Optional.empty(), Enlargeable.find(whole, PictureName.NONE));
    }
}
