package gaspocket.physics;

/**
 * How a pocket ends as its gas dissolves. See {@link Pocket#life}.
 *
 * @param comesToRest false if its meniscus comes off the rim, touches the bottom or reaches the limit of the bulge
 * @param finalBulge the bulge at which it rests or ends, in degrees
 * @param seconds its lifetime or, if it comes to rest, the time to within a thousandth of the way there
 */
public record Life(boolean comesToRest, double finalBulge, double seconds) {}
