package gaspocket.io.export.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.handout.Picture;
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
            canvas.clipped(new Rect(0, 0, 10, 10).shape(), () -> canvas.text("</text>&\"", 0, 0, TextStyle.BODY));
            canvas.dot(5, 5, 1, ThemeColor.INK, ThemeColor.INK);
        });
        assertTrue(
                markup.matches(
                        "<g clip-path=\"url\\(#clip-0\\)\"><text [^>]*>&#60;/text&#62;&#38;&#34;</text></g>(<circle [^>]*/>){2}"),
                markup);
        assertTrue(
                shared.clipElements().startsWith("<clipPath id=\"clip-0\"><path d=\"m0 0l100 0 0 100-100 0"),
                shared.clipElements());
    }

    private static List<Polyline> lines(Figure shapes, Complex phasor) {
        return MarkRecorder.record(
                        RenderOptions.pixels(false, 1, Map.of()),
                        canvas -> shapes.paintMoving(
                                canvas, new Rect(0, 0, 760, 160), new AnimationFrame(List.of(phasor), 0, null)))
                .stream()
                .flatMap(mark -> mark.outline().flatMap(Polyline::of).stream())
                .toList();
    }

    @Test
    void theTermsOfASwingGiveTheMeniscusAtAnyPhaseAndItsBarsNearly() {
        Session session = Session.INITIAL.with(Input.BULGE, 40).with(Input.OH, 0.1);
        Figure shapes = ModePanel.row(ModesResult.solve(SolveRequest.forScreen(session)));
        List<List<Polyline>> poses = SwingingLine.PHASORS.stream()
                .map(phasor -> lines(shapes, phasor))
                .toList();
        List<Polyline> drawn = lines(shapes, new Complex(-0.6, 0.8));
        double[] factors = {1, -0.6, 0.8, 0.6, 0.8};
        int swinging = 0;
        for (int i = 0; i < drawn.size(); i++) {
            int index = i;
            Optional<SwingingLine> swing =
                    SwingingLine.of(poses.stream().map(pose -> pose.get(index)).toList());
            Polyline predicted = poses.get(0).get(i);
            for (int term = 1; swing.isPresent() && term < factors.length; term++) {
                predicted = predicted.combined(1, swing.get().terms().get(term), factors[term]);
            }
            swinging += swing.isPresent() ? 1 : 0;
            // A bar has five corners, and its track is 470 units long.
            double tolerance = swing.isPresent() && predicted.size() == 5 ? 47 : 1e-6;
            for (int corner = 0; corner < predicted.size(); corner++) {
                assertEquals(drawn.get(i).x(corner), predicted.x(corner), tolerance);
                assertEquals(drawn.get(i).y(corner), predicted.y(corner), 1e-6);
            }
        }
        assertEquals(3 * 5, swinging);
    }

    @Test
    void theGasCarriesItsSwelling() {
        Figure shapes = ModePanel.row(ModesResult.solve(SolveRequest.forScreen(Session.INITIAL)));
        String markup =
                layers.moving(new Picture(shapes, AnimationFrame.CREST, List.of(0.5)), new Rect(0, 0, 760, 160), true);
        assertTrue(markup.matches("(?s).* data-tint=\"1\\.\\d+ \\S+ compressed gas expanded\".*"), markup);
    }

    @Test
    void equalTablesAreStoredOnce() {
        assertEquals(shared.tableId(List.of(List.of("a", "b"))), shared.tableId(List.of(List.of("a", "b"))));
        assertNotEquals(
                shared.tableId(List.of(List.of("a", "b"))), shared.tableId(List.of(List.of("a"), List.of("b"))));
        assertEquals(2, shared.tableElements().lines().count());
    }
}
