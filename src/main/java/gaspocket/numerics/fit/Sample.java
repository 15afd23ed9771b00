package gaspocket.numerics.fit;

/**
 * A point of a measurement as it was read, in SI and linear. Its y may be zero or less.
 *
 * @param phase in degrees; NaN if there is none
 * @param error of y; 0 if there is none
 */
public record Sample(double x, double y, double phase, double error) {}
