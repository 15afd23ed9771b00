package gaspocket.io.export.web;

import gaspocket.figure.handout.Picture;
import gaspocket.figure.handout.Piece;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;

/** The layers of a scene's figures as SVG elements. Each is painted in both themes, and a mark takes a class with its two colours. */
record SvgLayers(Map<String, AxisRange> zooms, Optional<Double> cursor, SharedParts shared) {
    /** The markup of a painting in which nothing swings. */
    String of(Consumer<FigureCanvas> painting) {
        return join(marks(false, painting), marks(true, painting), index -> Optional.empty(), true);
    }

    /** The moving layer of a picture. What swings has an outline of its own only {@code withCrest}; the script draws the others. */
    String moving(Picture picture, Rect box, boolean withCrest) {
        StringBuilder markup = new StringBuilder();
        List<Piece> pieces = new Piece(picture.figure(), box).split();
        for (int i = 0; i < pieces.size(); i++) {
            double tempo = i < picture.tempos().size() ? picture.tempos().get(i) : 0;
            markup.append(
                    tempo > 0
                            ? "<g data-part=\"" + i + "\" data-tempo=\"" + Html.number(tempo) + "\">"
                                    + swinging(pieces.get(i), withCrest) + "</g>"
                            : of(moving(pieces.get(i), picture.frame())));
        }
        return markup.toString();
    }

    private static Consumer<FigureCanvas> moving(Piece piece, AnimationFrame frame) {
        return canvas -> piece.figure().paintMoving(canvas, piece.box(), frame);
    }

    /** The figure is painted at three phasors, which gives each corner of a line as a + b cos φ + c sin φ. */
    private String swinging(Piece piece, boolean withCrest) {
        List<Mark> crest = marks(false, moving(piece, AnimationFrame.CREST));
        List<Mark> trough = marks(false, moving(piece, at(new Complex(-1))));
        List<Mark> turned = marks(false, moving(piece, at(new Complex(1, 1))));
        IntFunction<Optional<String>> swing = i -> line(crest.get(i)).flatMap(atOne -> {
            Polyline atMinusOne = line(trough.get(i)).orElseThrow();
            Polyline atOnePlusI = line(turned.get(i)).orElseThrow();
            return atOne.coincidesWith(atMinusOne) && atOne.coincidesWith(atOnePlusI)
                    ? Optional.empty()
                    : Optional.of(SvgPaths.swing(atOne, atMinusOne, atOnePlusI));
        });
        return join(crest, marks(true, moving(piece, AnimationFrame.CREST)), swing, withCrest);
    }

    private static AnimationFrame at(Complex phasor) {
        return new AnimationFrame(List.of(phasor), 0, null);
    }

    private static Optional<Polyline> line(Mark mark) {
        return mark.outline().flatMap(Polyline::of);
    }

    private List<Mark> marks(boolean dark, Consumer<FigureCanvas> painting) {
        return MarkRecorder.record(RenderOptions.pixels(dark, 1, zooms).withCursorAtRest(cursor), painting);
    }

    /** A nested svg element clips to its box, and needs no id. */
    private String join(List<Mark> light, List<Mark> dark, IntFunction<Optional<String>> swings, boolean withCrest) {
        StringBuilder markup = new StringBuilder();
        Optional<Rectangle> clip = Optional.empty();
        for (int i = 0; i < light.size(); i++) {
            if (!light.get(i).clip().equals(clip)) {
                markup.append(clip.isPresent() ? "</svg>" : "");
                clip = light.get(i).clip();
                clip.ifPresent(box -> markup.append("<svg x=\"" + box.x + "\" y=\"" + box.y + "\" width=\"" + box.width
                        + "\" height=\"" + box.height + "\" viewBox=\"" + box.x + " " + box.y + " " + box.width + " "
                        + box.height + "\">"));
            }
            markup.append(element(light.get(i), dark.get(i), swings.apply(i), withCrest));
        }
        return markup.append(clip.isPresent() ? "</svg>" : "").toString();
    }

    private String element(Mark light, Mark dark, Optional<String> swing, boolean withCrest) {
        return switch (light.kind()) {
            case CIRCLE -> "<circle" + attributes(light, dark) + "/>";
            case TEXT -> "<text" + attributes(light, dark) + ">" + Html.escape(light.content()) + "</text>";
            case IMAGE -> image("light", light) + image("dark", dark);
            case PATH ->
                "<path" + attributes(light, dark)
                        + swing.map(corners -> " data-swing=\"" + corners + "\"")
                                .orElse("")
                        + (swing.isEmpty() || withCrest
                                ? " d=\"" + SvgPaths.data(light.outline().orElseThrow()) + "\""
                                : "")
                        + "/>";
        };
    }

    private String attributes(Mark light, Mark dark) {
        return " class=\"" + shared.colorClass(light.color(), dark.color()) + "\"" + light.attributes();
    }

    private String image(String theme, Mark mark) {
        return "<use class=\"" + theme + "\" href=\"#" + shared.imageId(mark.content()) + "\"" + mark.attributes()
                + "/>";
    }
}
