package gaspocket.figure.handout;

import gaspocket.figure.layout.TextBand;
import gaspocket.figure.modes.ModePanel;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.view.Composition;
import gaspocket.figure.view.View;
import gaspocket.study.result.ModesResult;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Cuts a view into tiles. A wide screen puts them on a stage, as a slide does, and a phone puts one under another.
 *
 * @param slots in a phone's order
 */
record TileLayout(Figure.Size stage, List<Slot> slots) {
    /** A phone is this many pixels wide, so its type has the size that the window's has. */
    private static final double PHONE = 360;

    /** A tile that is within this share of a phone's width is scaled to it, and any other is drawn again. */
    private static final double STRETCH = 0.12;

    /** The height of a single shape on a phone, at which its bars still show above the slider. */
    private static final double SHAPE_ON_PHONE = 185;

    /** About two phones wide, in the shape that a 16:9 screen leaves between the caption and the controls. */
    private static final Figure.Size STAGE = new Figure.Size(760, 380);

    /** A tile's place, and how to find its figure in the view at any stop of the slider. */
    record Slot(TilePlace place, Function<Composition, Figure> figure) {}

    static TileLayout of(Composition view) {
        double growth = 1 / Math.min(1, view.whole().scaleToFit(STAGE.width(), STAGE.height()));
        Rect stage = new Rect(0, 0, growth * STAGE.width(), growth * STAGE.height());
        List<Piece> pieces = pieces(view, stage);
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            int index = i;
            Function<Composition, Figure> figure =
                    other -> pieces(other, stage).get(index).figure();
            Piece piece = pieces.get(i);
            Figure.Size size = new Figure.Size(piece.box().width(), piece.box().height());
            boolean suitsPhone = !isShapes(view, piece.figure()) && Math.abs(size.width() / PHONE - 1) <= STRETCH;
            slots.add(new Slot(new TilePlace(size, Optional.of(piece.box()), suitsPhone), figure));
            if (isShapes(view, piece.figure())) {
                slots.add(
                        placeOfShapes(view, slots),
                        view.solvedAs(ModesResult.class)
                                .filter(result -> result.request().shapedModes().size() > 1)
                                .map(TileLayout::narrowShapes)
                                .orElseGet(() -> new Slot(onPhone(piece.figure(), SHAPE_ON_PHONE), figure)));
            } else if (!suitsPhone) {
                slots.add(new Slot(onPhone(piece.figure(), size.height()), figure));
            }
        }
        return new TileLayout(new Figure.Size(stage.width(), stage.height()), List.copyOf(slots));
    }

    /** The shapes under the charts stay one tile, since at some stops a sentence takes their place. */
    private static List<Piece> pieces(Composition view, Rect stage) {
        return new Piece(view.whole(), stage).split(part -> isShapes(view, part));
    }

    private static boolean isShapes(Composition view, Figure part) {
        return List.of(View.MODES, View.MAP, View.RESPONSE).contains(view.view())
                && view.solved().isPresent()
                && part.equals(view.panels().get(1));
    }

    /**
     * Where the shapes go in a phone's order of tiles. Only the legend, the first chart and one more tile fit above the
     * slider, and that tile is usually the shapes. They go last instead if the lecturer has changed the second chart
     * and is not showing one mode alone.
     */
    private static int placeOfShapes(Composition view, List<Slot> slots) {
        boolean chosenChart = view.solvedAs(ModesResult.class)
                .filter(result -> result.request().get(Settings.RIGHT_CHART) != Settings.RIGHT_CHART.initial()
                        && !result.request().isModeAlone())
                .isPresent();
        Optional<Slot> firstChart = slots.stream()
                .filter(slot -> slot.place.onPhone() && !(slot.figure.apply(view) instanceof TextBand))
                .findFirst();
        return firstChart
                .filter(slot -> !chosenChart)
                .map(slot -> 1 + slots.indexOf(slot))
                .orElse(slots.size());
    }

    private static Slot narrowShapes(ModesResult result) {
        Function<Composition, Figure> figure =
                other -> ModePanel.narrowRow(other.solvedAs(ModesResult.class).orElseThrow());
        double height = ModePanel.narrowHeight(result.request());
        return new Slot(new TilePlace(new Figure.Size(PHONE, height), Optional.empty(), true), figure);
    }

    private static TilePlace onPhone(Figure figure, double heightOnStage) {
        Figure.Size least = figure.minimumSize(1);
        double width = Math.max(PHONE, least.width());
        double height = figure instanceof TextBand band
                ? band.height(width)
                : Numbers.clamp(heightOnStage, least.height(), Math.max(least.height(), 0.85 * width));
        return new TilePlace(new Figure.Size(width, height), Optional.empty(), true);
    }
}
