package gaspocket.study.session;

import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.units.Numbers;

/**
 * The meniscus at rest, for drawing, in mouth radii with z up from its rim. A place on it is a share of the arc, from −1 at
 * one rim through 0 on the axis to 1 at the other.
 *
 * @param angle the bulge θ, in radians
 * @param neck how far its rim lies below the wall
 */
public record Cap(double angle, double neck) {
    public static final Cap FLAT = new Cap(0, 0);

    /** The ω at which a chart of the drive starts for a pit that is slower than most. */
    public static final double SLOW_OMEGA = 0.1;

    /** A longer neck is drawn broken, with half of this on either side of the break. */
    private static final double LONGEST_DRAWN = 3;

    /** A bulge under a thousandth of a degree is drawn flat, since the formulas below would lose their digits. */
    public static Cap of(Pocket pocket) {
        double degrees = pocket.get(Parameter.BULGE);
        return new Cap(Math.abs(degrees) < 1e-3 ? 0 : Math.toRadians(degrees), pocket.get(Parameter.NECK_RATIO));
    }

    public double drawnNeck() {
        return Math.min(neck, LONGEST_DRAWN);
    }

    /** The ω at which a chart of the drive starts. The plug of a long neck slows the pit. */
    public double lowestOmega() {
        return neck > 5 ? SLOW_OMEGA : 0.5;
    }

    public boolean isNeckBroken() {
        return neck > LONGEST_DRAWN;
    }

    /** The inverse of {@link #aboveWall}; NaN in the stretch of a long neck that is left out. */
    public double drawn(double aboveWall) {
        return aboveWall >= -drawnNeck() / 2
                ? aboveWall + drawnNeck()
                : aboveWall + neck <= drawnNeck() / 2 ? aboveWall + neck : Double.NaN;
    }

    /** The true height above the wall of a point that is drawn so far above the rim. */
    public double aboveWall(double drawn) {
        return drawn - (drawn < drawnNeck() / 2 ? neck : drawnNeck());
    }

    /** Of the apex; negative when the meniscus sags. */
    public double height() {
        return Math.tan(angle / 2);
    }

    /** The length of the meniscus from the axis to the rim. */
    public double arcLength() {
        return angle == 0 ? 1 : angle / Math.sin(angle);
    }

    /** The distance from the axis of a place that has moved along its normal. */
    public double r(double place, double displacement) {
        return angle == 0 ? place : Math.sin(place * angle) * (1 / Math.sin(angle) + displacement);
    }

    public double z(double place, double displacement) {
        return angle == 0
                ? displacement
                : (Math.cos(place * angle) - Math.cos(angle)) / Math.sin(angle)
                        + displacement * Math.cos(place * angle);
    }

    /** The place above a distance from the axis; past the rim, the rim. */
    public double placeAt(double r) {
        return angle == 0 ? Numbers.clamp(r, -1, 1) : Math.asin(Numbers.clamp(r, -1, 1) * Math.sin(angle)) / angle;
    }

    /** The place whose normal passes through a point. */
    public double nearestPlace(double r, double z) {
        return angle == 0 ? r : Math.atan2(r * Math.sin(angle), z * Math.sin(angle) + Math.cos(angle)) / angle;
    }

    /** How far along that normal the point is. */
    public double displacementTo(double r, double z) {
        return angle == 0
                ? z
                : (Math.hypot(r * Math.sin(angle), z * Math.sin(angle) + Math.cos(angle)) - 1) / Math.sin(angle);
    }

    /** The coordinate ξ, in which a finger is placed, of a place. */
    public double fingerAt(double place) {
        return angle == 0 ? place : Math.tan(place * angle / 2) / height();
    }

    public double placeOfFinger(double xi) {
        return angle == 0 ? xi : 2 * Math.atan(xi * height()) / angle;
    }
}
