package gaspocket.study.session;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The phase of a sweep at one frequency.
 *
 * @param degrees from −180 to 180
 */
public record MeasuredPhase(double hertz, double degrees) {
    public MeasuredPhase {
        degrees = Math.IEEEremainder(degrees, 360);
    }

    /** The mean direction of some angles, in degrees. */
    public static double meanAngle(DoubleStream degrees) {
        double[] radians = degrees.map(Math::toRadians).toArray();
        return Math.toDegrees(Math.atan2(
                Arrays.stream(radians).map(Math::sin).sum(),
                Arrays.stream(radians).map(Math::cos).sum()));
    }
}
