package gaspocket.figure.view;

import gaspocket.figure.streaming.TracerFigure;
import gaspocket.study.sampling.Tracers;
import java.util.List;
import java.util.function.Function;

/**
 * What the user's hand is doing in a picture. It is no part of a session.
 *
 * @param holdsMeniscus whether a pluck has yet to be let go
 * @param dye the drops that are in a flow
 */
public record Hand(boolean holdsMeniscus, Function<Tracers, List<TracerFigure.Dye>> dye) {
    public static final Hand AWAY = new Hand(false, tracers -> List.of());
}
