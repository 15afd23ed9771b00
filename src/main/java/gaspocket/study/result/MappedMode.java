package gaspocket.study.result;

import gaspocket.errors.Refusal;
import gaspocket.physics.Mode;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.MapGrid;
import gaspocket.study.sampling.MovedVolume;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Settings;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The number that a map shows, at any point of it: one quantity of one mode, in the session's units. */
public record MappedMode(SolveRequest request, MapInputs inputs) {
    public Settings.MapColour colour() {
        return request.get(Settings.MAP_COLOUR);
    }

    public int number() {
        return request.get(Settings.MODE);
    }

    /** Whether it is interpolated in its logarithm. The share of volume comes near zero, so it is not. */
    public boolean isLogarithmic() {
        return colour() != Settings.MapColour.VOLUME;
    }

    /** The mode at a point, which may be overdamped. */
    Answer<Mode> modeAt(double x, double y) {
        return Answer.of(() ->
                modeOf(request.withSession(inputs.startOf(request.session())).at(inputs.point(x, y))));
    }

    Mode modeOf(SolveRequest point) {
        return point.solverFor(number()).mode(point.pocket(), number());
    }

    public Answer<Double> at(double x, double y) {
        return modeAt(x, y).map(this::of);
    }

    /** It is refused for an overdamped mode, and so are the damping and Q of one that nothing damps. */
    double of(Mode mode) {
        Resonances.requireRingingOnCurve(mode);
        boolean physical = request.get(Settings.PHYSICAL_UNITS);
        return switch (colour()) {
            case FREQUENCY -> physical ? mode.frequency() : mode.omega() / (2 * Math.PI);
            case DAMPING ->
                physical ? requireDamped(mode).damping() : requireDamped(mode).beta();
            case QUALITY -> requireDamped(mode).quality();
            case VOLUME -> mode.azimuthal() > 0 ? 0 : new MovedVolume(SampledShape.of(mode)).share();
        };
    }

    private static Mode requireDamped(Mode mode) {
        if (mode.beta() == 0) {
            throw Refusal.UNDAMPED_ON_MAP.exception();
        }
        return mode;
    }

    MapGrid.Node nodeAt(double x, double y) {
        Answer<MapGrid.Node> node = modeAt(x, y).map(mode -> {
            double value = of(mode);
            return new MapGrid.Node(
                    isLogarithmic() ? Math.log(value) : value,
                    new Complex(-mode.beta(), mode.omega()).log(),
                    Optional.empty());
        });
        return node.value().orElseGet(() -> MapGrid.Node.missing(node.refusal().orElseThrow()));
    }
}
