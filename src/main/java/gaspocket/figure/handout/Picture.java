package gaspocket.figure.handout;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Figure;
import java.util.List;

/**
 * What a tile shows at one stop of the slider, or at one instant of a movie.
 *
 * @param tempos for each {@linkplain Piece#split part} of the figure, the cycles a second at which it swings; empty if none does.
 *     Whatever swings must have the same corners at every phasor
 */
public record Picture(Figure figure, AnimationFrame frame, List<Double> tempos) {
    /** A figure that holds still at its crest. */
    public static Picture still(Figure figure) {
        return new Picture(figure, AnimationFrame.stillAt(0), List.of());
    }
}
