package gaspocket.figure.pit;

/**
 * A parallel view of the pit, with z up.
 *
 * @param turn about the axis, in radians
 * @param tilt above the plane, in radians
 * @param size canvas units per mouth radius
 */
record Camera(double turn, double tilt, double centreX, double centreY, double size) {
    /** A point on the canvas, with its distance toward the viewer. */
    record Point(double x, double y, double near) {}

    /** Turns a point or a direction into the viewer's frame: right, up, and toward the viewer. */
    final class Projection {
        private final double sinTilt = Math.sin(tilt);
        private final double cosTilt = Math.cos(tilt);

        /** For coordinates that have been turned already: x to the right and y away. */
        Point view(double x, double y, double z) {
            return new Point(x, y * sinTilt + z * cosTilt, z * sinTilt - y * cosTilt);
        }

        Point project(double x, double y, double z) {
            Point seen = view(x, y, z);
            return new Point(centreX + size * seen.x, centreY - size * seen.y, seen.near);
        }

        Point projectPolar(double r, double angle, double z) {
            return project(r * Math.cos(angle + turn), r * Math.sin(angle + turn), z);
        }
    }

    Projection projection() {
        return new Projection();
    }
}
