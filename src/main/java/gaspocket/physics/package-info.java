/**
 * The public Java API: the modes, driven response and flow of a gas pocket in a pit, after Gelderblom, Zijlstra, van
 * Wijngaarden and Prosperetti, Phys. Fluids 24, 122101 (2012). Start from {@link gaspocket.physics.Pocket} and {@link
 * gaspocket.physics.Solver}.
 *
 * <p>Every public type is immutable and safe to share between threads. Values are SI unless called dimensionless; those
 * count lengths in mouth radii a, rates in √(σ/ρa³) and pressures in σ/a. A request that is out of range or has no
 * answer throws an {@link java.lang.IllegalArgumentException} whose message is one sentence for a user.
 */
@NullMarked
package gaspocket.physics;

import org.jspecify.annotations.NullMarked;
