package gaspocket.io.export.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.modes.ModePanel;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.rules.Input;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SvgLayersTest {
    private final SharedParts shared = new SharedParts();
    private final SvgLayers layers = new SvgLayers(Map.of(), Optional.empty(), shared);

    @Test
    void aMarkHasOneClassForItsColourInBothThemes() {
        assertEquals(
                "<path class=\"c0\" stroke-width=\"20\" d=\"m10 20l20 20\"/>",
                layers.of(canvas -> canvas.line(1, 2, 3, 4, Pen.of(ThemeColor.BLUE, 2))));
        assertEquals(
                List.of(".c0{color:#0072b2}", ".c0{color:#56b4e9}"),
                List.of(shared.colorRules(false), shared.colorRules(true)));
    }

    @Test
    void wordsStayWordsAndAClipEnds() {
        String markup = layers.of(canvas -> {
            canvas.clipped(new Rect(0, 0, 10, 10), () -> canvas.text("</text>&\"", 0, 0, TextStyle.BODY));
            canvas.dot(5, 5, 1, ThemeColor.INK, ThemeColor.INK);
        });
        assertTrue(
                markup.matches("<svg [^>]*><text [^>]*>&#60;/text&#62;&#38;&#34;</text></svg>(<circle [^>]*/>){2}"),
                markup);
    }

    @Test
    void whatSwingsIsLinearInItsPhasor() {
        Session session = Session.INITIAL.with(Input.BULGE, 40).with(Input.OH, 0.1);
        Figure shapes = ModePanel.row(ModesResult.solve(SolveRequest.forScreen(session)));
        List<List<Polyline>> lines = Stream.of(
                        new Complex(1), new Complex(-1), new Complex(1, 1), new Complex(-0.6, 0.8))
                .map(phasor -> MarkRecorder.record(
                                RenderOptions.pixels(false, 1, Map.of()),
                                canvas -> shapes.paintMoving(
                                        canvas, new Rect(0, 0, 760, 140), new AnimationFrame(List.of(phasor), 0, null)))
                        .stream()
                        .flatMap(mark -> mark.outline().flatMap(Polyline::of).stream())
                        .toList())
                .toList();
        assertTrue(lines.get(0).size() >= 9);
        for (int i = 0; i < lines.get(0).size(); i++) {
            // a + b cos φ + c sin φ, with a, b and c from the first three phasors.
            Polyline predicted = lines.get(0)
                    .get(i)
                    .combined(-0.6, lines.get(1).get(i), 0.8)
                    .combined(1, lines.get(2).get(i), 0.8);
            for (int corner = 0; corner < predicted.size(); corner++) {
                assertEquals(lines.get(3).get(i).x(corner), predicted.x(corner), 1e-6);
                assertEquals(lines.get(3).get(i).y(corner), predicted.y(corner), 1e-6);
            }
        }
    }

    @Test
    void equalTablesAreStoredOnce() {
        assertEquals(shared.tableId(List.of(List.of("a", "b"))), shared.tableId(List.of(List.of("a", "b"))));
        assertNotEquals(
                shared.tableId(List.of(List.of("a", "b"))), shared.tableId(List.of(List.of("a"), List.of("b"))));
        assertEquals(2, shared.tableElements().lines().count());
    }
}
