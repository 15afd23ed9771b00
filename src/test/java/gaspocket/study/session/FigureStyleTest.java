package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FigureStyleTest {
    private static final FigureStyle CHANGED = FigureStyle.INITIAL
            .withParts(false, true, false, true)
            .withTitle(" A title ")
            .withGround(FigureStyle.Ground.DARK)
            .withRange("frequency/P", Optional.of(new Interval(1, 5)))
            .withRename("mode 0", Optional.of(" $n=0$ "))
            .withRename("Stokes", Optional.of(""));

    @Test
    void eachChangeLeavesTheRestAndAllSurviveTheirData() {
        assertEquals(
                new FigureStyle(
                        false,
                        true,
                        false,
                        true,
                        "A title",
                        FigureStyle.Ground.DARK,
                        Map.of("frequency/P", new Interval(1, 5)),
                        Map.of("mode 0", "$n=0$", "Stokes", "")),
                CHANGED);
        assertEquals(
                CHANGED.forSlides(),
                CHANGED.withTitle("")
                        .withRange("frequency/P", Optional.empty())
                        .withRename("mode 0", Optional.empty())
                        .withRename("Stokes", Optional.empty()));
        assertEquals(CHANGED, FigureStyle.CODEC.read("style", FigureStyle.CODEC.write(CHANGED)));
        assertEquals(FigureStyle.INITIAL, FigureStyle.CODEC.read("style", Map.of()));
    }

    @Test
    void aLongTitleAndARangeThatDoesNotRiseAreRefused() {
        assertEquals(200, CHANGED.withTitle("x".repeat(200)).title().length());
        assertThrows(InvalidInputException.class, () -> CHANGED.withTitle("x".repeat(201)));
        for (List<Integer> ends : List.of(List.of(1), List.of(2, 2))) {
            assertThrows(
                    InvalidInputException.class,
                    () -> FigureStyle.CODEC.read("style", Map.of("ranges", Map.of("a", ends))));
        }
    }
}
