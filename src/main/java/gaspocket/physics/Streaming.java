package gaspocket.physics;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.rules.Feature;
import gaspocket.solver.streaming.MeanFlow;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steady flow that a driven pit stirs up, as tracers follow it: the Stokes drift is included. Lengths are in mouth radii, with z above the
 * wall. Speeds are per unit (p_a·a/σ)², in units of a times {@link Pocket#rate}, and good to 3 % of the jet.
 */
public final class Streaming {
    /** Within this of the rim, or of a neck's mouth, the speed has no single limit. */
    private static final double CORNER = 0.1;

    private static final double FARTHEST = 20;

    private final Pocket pocket;
    private final Response response;
    private final StreamingPattern.Key key;
    private final StreamingPattern pattern;
    private final double scale;

    /** The mean velocity at a point, away from the axis and away from the wall. */
    public record Velocity(double radial, double axial) {}

    /**
     * The centre of a vortex ring.
     *
     * @param circulation the volume that it turns over in unit time; positive if its side nearer the axis rises
     */
    public record Vortex(double r, double z, double circulation) {}

    Streaming(Pocket pocket, FlowModel model, double omega, Supplier<Response> driven) {
        this.pocket = pocket;
        key = pocket.values().streamingKey(Feature.ofModel(model), omega);
        pattern = StreamingPattern.of(key);
        response = driven.get();
        scale = pattern.scaleFor(response.shape().coefficients);
    }

    /** The motion of the meniscus that drives it. */
    public Response response() {
        return response;
    }

    /** The fastest speed on the axis; positive away from the wall. */
    public double jet() {
        return scale * pattern.jet().axial();
    }

    /** The height at which the jet is fastest. */
    public double jetHeight() {
        return pattern.jet().z();
    }

    /** The strongest vortex. Over a dome it may turn against a small one that makes the jet. */
    public Vortex vortex() {
        MeanFlow.Value centre = pattern.vortex();
        return new Vortex(centre.r(), centre.z(), 2 * Math.PI * scale * centre.psi());
    }

    /** The velocity at a point of the liquid within 20 radii. One within 0.1 of the rim, or of a neck's mouth, is refused. */
    public Velocity velocity(double r, double z) {
        if (!(r >= 0 && r <= FARTHEST && z <= FARTHEST)) {
            throw Refusal.STREAMING_POINT_TOO_FAR.exception();
        }
        if (Math.min(Math.hypot(r - 1, z), Math.hypot(r - 1, z + key.pit().neck())) < CORNER * (1 - 1e-9)) {
            throw Refusal.STREAMING_POINT_AT_RIM.exception();
        }
        MeanFlow.Value value = pattern.flow()
                .at(r, z)
                .orElseThrow(() -> Refusal.POINT_NOT_IN_LIQUID.exception(Numbers.amount(r), Numbers.amount(z)));
        return new Velocity(scale * value.radial() + 0.0, scale * value.axial());
    }

    /** The m/s that one unit of speed stands for, under a sound pressure in Pa. Times a², it gives a circulation in m³/s. */
    public double speedScale(double soundPressure) {
        return pocket.values().speedScale(soundPressure);
    }

    /** The Reynolds number of the jet, on the mouth's radius, under a sound pressure in Pa. */
    public double reynolds(double soundPressure) {
        return Math.abs(jet()) * Math.pow(response.scale(soundPressure) / pocket.get(Parameter.RADIUS), 2) / key.oh();
    }

    /** The sound pressure in Pa up to which the theory holds: the Reynolds number is under 1, and the amplitude under a tenth of the radius. */
    public double greatestSoundPressure() {
        return Math.min(1 / Math.sqrt(reynolds(1)), ValidityWarnings.SMALL_SWING / response.peakOverRadius(1));
    }

    /** Warnings where the streaming under a sound pressure in Pa is outside the model's assumptions. */
    public List<String> warnings(double soundPressure) {
        List<Reason> warnings = new ArrayList<>(Reason.behind(response.warnings(0)));
        double greatest = greatestSoundPressure();
        Caution caution = reynolds(soundPressure) > 1 ? Caution.JET_TOO_FAST : Caution.STREAMING_AMPLITUDE_LARGE;
        ValidityWarnings.ofImpossibleSwing(pocket, response.peakOverRadius(soundPressure), soundPressure, greatest)
                .or(() -> soundPressure > greatest
                        ? Optional.of(caution.of(ValidityWarnings.limit(greatest)))
                        : Optional.empty())
                .ifPresent(warnings::add);
        response.warningOfShakingLoose(soundPressure).ifPresent(warnings::add);
        return Reason.asSentences(warnings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Streaming that && key.equals(that.key) && response.equals(that.response);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, response);
    }

    @Override
    public String toString() {
        return "Streaming[" + Quantity.FREQUENCY.format(response.frequency(), 4) + ": jet = " + Numbers.format(jet(), 3)
                + "]";
    }
}
