package gaspocket.io.export.web;

import gaspocket.figure.handout.Picture;
import gaspocket.figure.handout.Piece;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.SwingingColor;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The layers of a scene's figures as SVG elements. Each is painted in both themes, and a mark takes a class with its two colours. */
record SvgLayers(Map<String, AxisRange> zooms, Optional<Double> cursor, SharedParts shared) {
    private static final String SWING = " data-swing=";

    /** The markup of a painting in which nothing swings. */
    String of(Consumer<FigureCanvas> painting) {
        return join(marks(false, painting), marks(true, painting), index -> "", true);
    }

    /**
     * The moving layer of a picture. A mark that swings has its outline written only if {@code withCrest} is true;
     * otherwise the page's script draws it.
     */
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

    /** The figure is painted at rest and at four phases, from which the script finds any other. */
    private String swinging(Piece piece, boolean withCrest) {
        List<List<Mark>> poses = SwingingLine.PHASORS.stream()
                .map(phasor -> marks(false, moving(piece, at(phasor))))
                .toList();
        List<Mark> crest = poses.get(SwingingLine.PHASORS.indexOf(Complex.ONE));
        IntFunction<String> motion = i -> tint(crest.get(i))
                + SwingingLine.of(poses.stream()
                                .flatMap(pose -> line(pose.get(i)).stream())
                                .toList())
                        .map(swing -> SWING + "\"" + SvgPaths.swing(swing) + "\"")
                        .orElse("");
        return join(crest, marks(true, moving(piece, AnimationFrame.CREST)), motion, withCrest);
    }

    private static String tint(Mark mark) {
        if (!(mark.color() instanceof SwingingColor color)) {
            return "";
        }
        SwingingColor.Recipe recipe = color.recipe();
        return Stream.concat(
                        Stream.of(recipe.swing().getReal(), recipe.swing().getImaginary())
                                .map(part -> Numbers.format(part, 3)),
                        Stream.of(recipe.low(), recipe.rest(), recipe.high()).map(EnumNames::of))
                .collect(Collectors.joining(" ", " data-tint=\"", "\""));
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

    /** {@code motions} gives the attributes that move the mark with an index. */
    private String join(List<Mark> light, List<Mark> dark, IntFunction<String> motions, boolean withCrest) {
        StringBuilder markup = new StringBuilder();
        Optional<String> open = Optional.empty();
        for (int i = 0; i < light.size(); i++) {
            Optional<String> clip = light.get(i).clip().map(SvgPaths::data).map(shared::clipId);
            if (!clip.equals(open)) {
                markup.append(open.isPresent() ? "</g>" : "");
                clip.ifPresent(id -> markup.append("<g clip-path=\"url(#" + id + ")\">"));
                open = clip;
            }
            markup.append(element(light.get(i), dark.get(i), motions.apply(i), withCrest));
        }
        return markup.append(open.isPresent() ? "</g>" : "").toString();
    }

    private String element(Mark light, Mark dark, String motion, boolean withCrest) {
        return switch (light.kind()) {
            case CIRCLE -> "<circle" + attributes(light, dark) + motion + "/>";
            case TEXT -> "<text" + attributes(light, dark) + ">" + Html.escape(light.content()) + "</text>";
            case IMAGE -> image("light", light) + image("dark", dark);
            case PATH ->
                "<path" + attributes(light, dark) + motion
                        + (withCrest || !motion.contains(SWING)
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
