package gaspocket.study.session;

import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.units.Numbers;

/**
 * The meniscus at rest, for drawing, in mouth radii with z up from the wall. A place on it is a share of the arc, from −1 at
 * one rim through 0 on the axis to 1 at the other.
 *
 * @param angle the bulge θ, in radians
 */
public record Cap(double angle) {
    public static final Cap FLAT = new Cap(0);

    /** A bulge under a thousandth of a degree is drawn flat, since the formulas below would lose their digits. */
    public static Cap of(Pocket pocket) {
        double degrees = pocket.get(Parameter.BULGE);
        return Math.abs(degrees) < 1e-3 ? FLAT : new Cap(Math.toRadians(degrees));
    }

    /** Of the apex; negative when the meniscus sags. */
    public double height() {
        return Math.tan(angle / 2);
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
