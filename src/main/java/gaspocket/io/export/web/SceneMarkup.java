package gaspocket.io.export.web;

import gaspocket.figure.handout.HandoutScene;
import gaspocket.figure.handout.Picture;
import gaspocket.figure.handout.SceneSlider;
import gaspocket.figure.handout.Tile;
import gaspocket.figure.handout.TilePlace;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillLayer;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.figure.view.Composition;
import gaspocket.io.AtomicFile;
import gaspocket.numerics.Interval;
import gaspocket.study.result.Remark;
import gaspocket.units.Numbers;
import gaspocket.units.Typography;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * One scene as a section of the page. It holds the scene as it was kept, and names two kinds of table for the script.
 *
 * <ul>
 *   <li>A tile's frames: its description, its still layer unless that is the scene's own, and its moving layer.
 *   <li>The slider's stops: the share of the axis, the row of the frames or −1 for the scene's own, the label, the reading, and
 *       the notes.
 * </ul>
 *
 * <p>A chart of a scene with Trace on has two more layers, which take the place of its still one until the reader asks for the
 * rest: the trace as it was kept, and over that a complete trace, of which the script shows as much as the slider has covered.
 */
final class SceneMarkup {
    /** Stops that are this near, as a share of the axis, are the same. */
    private static final double SAME_STOP = 1e-9;

    private final HandoutScene scene;
    private final SharedParts shared;
    private final SvgLayers layers;

    SceneMarkup(HandoutScene scene, SharedParts shared) {
        this.scene = scene;
        this.shared = shared;
        layers = new SvgLayers(scene.zooms(), scene.cursor(), shared);
    }

    /** For the scene with a number, from 1, among so many. The first is on show while the rest of the page loads. */
    String section(int number, int count) {
        Figure.Size stage = scene.stage();
        boolean anyNotes = !notes(scene.view()).isEmpty()
                || scene.slider().stream()
                        .flatMap(slider -> slider.stops().stream())
                        .anyMatch(stop -> !notes(stop.view()).isEmpty());
        return "<section id=\"scene-" + number + (number == 1 ? "\" class=\"current" : "")
                + "\" aria-labelledby=\"heading-" + number + "\""
                + scene.slider().map(this::sliderAttributes).orElse("") + ">\n"
                + "<h2 id=\"heading-" + number + "\">Scene " + number + " of " + count + "</h2>\n"
                + "<p class=\"caption" + (scene.caption().contains("\n") ? " parts" : "") + "\" dir=\"auto\">"
                + Html.richText(scene.caption()) + "</p>\n"
                + "<div class=\"room\"><div class=\"stage\" style=\"--aspect:"
                + Html.number(stage.width() / stage.height()) + "\">\n"
                + scene.tiles().stream().map(this::tile).collect(Collectors.joining())
                + "</div></div>\n"
                + (anyNotes ? "<div class=\"notes\">" + notes(scene.view()) + "</div>\n" : "")
                + scene.parameters().stream()
                        .map(phrase -> "<span>" + text(phrase) + "</span>")
                        .collect(Collectors.joining(" · ", "<p class=\"parameters\">", "</p>\n"))
                + "</section>\n";
    }

    private static String text(String sentence) {
        return Html.escape(Typography.typeset(sentence));
    }

    private static String notes(Composition view) {
        return view.remarks().stream()
                .filter(remark -> remark.level() != Remark.Level.DRAWN)
                .map(remark -> (remark.level() == Remark.Level.WARNING ? "<p class=\"warning\">" : "<p>")
                        + text(remark.reason().sentence()) + "</p>")
                .collect(Collectors.joining());
    }

    private String sliderAttributes(SceneSlider slider) {
        record Row(SceneSlider.Stop stop, int frame) {}
        List<Row> rows = new ArrayList<>(List.of(new Row(slider.own(), -1)));
        for (int i = 0; i < slider.stops().size(); i++) {
            if (Math.abs(slider.stops().get(i).share() - slider.own().share()) > SAME_STOP) {
                rows.add(new Row(slider.stops().get(i), i));
            }
        }
        String table = shared.tableId(rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.stop.share()))
                .map(row -> List.of(
                        Html.number(row.stop.share()),
                        Integer.toString(row.frame),
                        Html.escape(row.stop.label()),
                        Html.escape(row.stop.reading()),
                        notes(row.stop.view())))
                .toList());
        return " data-slider=\"" + Html.escape(slider.name()) + "\" data-stops=\"" + table + "\"";
    }

    private String tile(Tile tile) {
        TilePlace place = tile.place();
        Rect box = place.box();
        StillLayer own = tile.own().figure().stillLayer(box);
        List<Hotspot> hotspots = new ArrayList<>();
        String still = layers.of(canvas -> {
            own.paint(canvas);
            hotspots.addAll(canvas.hotspots());
        });
        String description = tile.description(tile.own());
        return "<svg class=\"tile" + (place.onStage().isPresent() ? " wide" : "") + (place.onPhone() ? " narrow" : "")
                + "\""
                + (description.isEmpty()
                        ? " aria-hidden=\"true\""
                        : " role=\"img\" aria-label=\"" + Html.escape(description) + "\"")
                + " viewBox=\"0 0 " + Math.round(SvgPaths.PER_UNIT * box.width()) + " "
                + Math.round(SvgPaths.PER_UNIT * box.height()) + "\""
                + place.onStage().map(this::position).orElse("")
                + (scene.slider().isPresent() ? plotAttribute(hotspots, box) : "")
                + framesAttributes(tile, own, still)
                + ">" + tile.trace().map(trace -> traceLayers(trace, box)).orElse("") + "<g>" + still + "</g><g>"
                + layers.moving(tile.own(), box, true) + "</g></svg>\n";
    }

    private String traceLayers(Tile.Trace trace, Rect box) {
        List<Hotspot> hotspots = new ArrayList<>();
        String complete = layers.of(canvas -> {
            canvas.fill(box, ThemeColor.GROUND);
            trace.complete().stillLayer(box).paint(canvas);
            hotspots.addAll(canvas.hotspots());
        });
        Hotspot.Graph graph = graphIn(hotspots).orElseThrow();
        Interval traced = scene.traced().orElseThrow();
        String shares = DoubleStream.of(traced.min(), traced.max())
                .map(value -> Numbers.clamp(
                        value, graph.x().shown().min(), graph.x().shown().max()))
                .mapToObj(value -> Html.number(graph.x().shown().position(value)))
                .collect(Collectors.joining(" "));
        return "<g class=\"trace\" data-traced=\"" + shares + "\">"
                + layers.of(trace.kept().stillLayer(box)::paint) + "<svg width=\"0\" height=\""
                + Math.round(SvgPaths.PER_UNIT * graph.box().bottom()) + "\">" + complete + "</svg></g>";
    }

    private static Optional<Hotspot.Graph> graphIn(List<Hotspot> hotspots) {
        return hotspots.stream()
                .filter(Hotspot.Graph.class::isInstance)
                .map(Hotspot.Graph.class::cast)
                .findFirst();
    }

    private String position(Rect onStage) {
        Figure.Size stage = scene.stage();
        return " style=\"--x:" + Html.number(onStage.x() / stage.width()) + ";--y:"
                + Html.number(onStage.y() / stage.height()) + ";--width:" + Html.number(onStage.width() / stage.width())
                + "\"";
    }

    /** Where a chart's x axis starts and ends, as shares of the tile's width. */
    private static String plotAttribute(List<Hotspot> hotspots, Rect tile) {
        return graphIn(hotspots)
                .map(graph -> " data-plot=\"" + Html.number(graph.box().x() / tile.width()) + " "
                        + Html.number(graph.box().right() / tile.width()) + "\"")
                .orElse("");
    }

    /** A tile in which nothing changes needs no frames. */
    private String framesAttributes(Tile tile, StillLayer own, String ownMarkup) {
        Rect box = tile.place().box();
        List<List<String>> rows = new ArrayList<>();
        for (Picture picture : tile.frames()) {
            AtomicFile.stopIfCancelled();
            StillLayer layer = picture.figure().stillLayer(box);
            String still = layer.equals(own) ? ownMarkup : layers.of(layer::paint);
            rows.add(List.of(
                    Html.escape(tile.description(picture)),
                    still.equals(ownMarkup) ? "" : "<g>" + still + "</g>",
                    layers.moving(picture, box, false)));
        }
        if (rows.stream().allMatch(row -> row.get(1).isEmpty() && row.get(2).isEmpty())) {
            return "";
        }
        return " data-frames=\"" + shared.tableId(rows) + "\""
                + (tile.loopSeconds() > 0 ? " data-loop=\"" + Html.number(tile.loopSeconds()) + "\"" : "");
    }
}
