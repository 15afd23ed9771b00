package gaspocket.physics;

import gaspocket.errors.Refusal;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.InverseLaplace;
import gaspocket.rules.Input;
import gaspocket.solver.equation.ReleasedLoad;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The motion after a {@link Press} p is let go at t = 0, per unit p·a/σ and against dimensionless time. It is the true
 * solution in time, so it holds for an overdamped pocket too.
 */
public final class Pluck {

    /** The share of the motion that is left out as too fast, for numbers and for a picture. */
    private static final double EXACT_TAIL = 3e-4;

    private static final double ROUGH_TAIL = 1e-2;

    /** A finger also excites higher modes, so the rate of the whole motion is up to twice that of the ring that lasts. */
    private static final double SLOWEST_SHARE = 0.7;

    private final Cause cause;
    private final ReleasedLoad load;
    private final InverseLaplace line;
    private final List<ComplexVector> transform;
    private final DoubleUnaryOperator centre;
    private final DoubleUnaryOperator volume;
    private final double rate;
    private final double until;
    private @Nullable List<DoubleUnaryOperator> coefficients;

    record Cause(Solver solver, Pocket pocket, Press press) {}

    private Pluck(Cause cause, ReleasedLoad load, double until, double tail, boolean trimmed) {
        this.cause = cause;
        this.load = load;
        rate = SLOWEST_SHARE * load.mainRate();
        line = load.line(until, tail);
        transform = load.transform(line);
        centre = trace(load.geometry().basis().shapes(0));
        volume = trace(load.geometry().basis().volume());
        this.until = trimmed ? endOfMotion(until) : until;
    }

    /** For a picture: twelve periods, or less if the motion has died away by then. */
    static Pluck rough(Cause cause, ReleasedLoad load) {
        return new Pluck(cause, load, 24 * Math.PI / (SLOWEST_SHARE * load.mainRate()), ROUGH_TAIL, true);
    }

    /** Solves with each number of terms in turn until two agree, or with the only one given. */
    static Pluck converged(Cause cause, IntFunction<ReleasedLoad> loads, List<Integer> terms, double until) {
        if (!(until > 0 && Double.isFinite(until))) {
            throw Refusal.VALUE_NOT_ABOVE_ZERO.exception("The time to follow the motion for", Numbers.amount(until));
        }
        Pluck coarse = null;
        for (int count : terms) {
            Pluck fine = new Pluck(cause, loads.apply(count), until, EXACT_TAIL, false);
            if (terms.size() == 1
                    || (coarse != null
                            && fine.agrees(fine.centre, coarse.centre)
                            && fine.agrees(fine.volume, coarse.volume))) {
                return fine;
            }
            coarse = fine;
        }
        throw Refusal.PLUCK_NOT_CONVERGED.exception();
    }

    private boolean agrees(DoubleUnaryOperator fine, DoubleUnaryOperator coarse) {
        double largest = 0;
        double difference = 0;
        for (int i = 0; i <= 1000; i++) {
            double t = until * i / 1000;
            largest = Math.max(largest, Math.abs(fine.applyAsDouble(t)));
            difference = Math.max(difference, Math.abs(fine.applyAsDouble(t) - coarse.applyAsDouble(t)));
        }
        return difference <= load.geometry().tolerances().pluck() * largest;
    }

    /** A weighted sum of the coefficients, against time. */
    private DoubleUnaryOperator trace(double[] weights) {
        double held = load.held().dot(weights).getReal();
        DoubleUnaryOperator change = line.invert(k -> transform.get(k).dot(weights));
        return t -> t == 0 ? held : held - change.applyAsDouble(t);
    }

    /** A little after the last time at which the centre is 2 % as far from rest as it gets. */
    private double endOfMotion(double longest) {
        double[] sizes = IntStream.rangeClosed(0, 400)
                .mapToDouble(i -> Math.abs(centre.applyAsDouble(longest * i / 400)))
                .toArray();
        double small = 0.02 * Arrays.stream(sizes).max().orElseThrow();
        int last = IntStream.range(0, sizes.length)
                .filter(i -> sizes[i] > small)
                .max()
                .orElse(0);
        return longest * Numbers.clamp(1.15 * last / 400, 0.05, 1);
    }

    /** The last time that has been solved. */
    public double until() {
        return until;
    }

    /** The same in seconds. */
    public double seconds() {
        return until / cause.pocket.rate();
    }

    /** As {@link #centre}, at a time in seconds. */
    public double centreAtSeconds(double seconds) {
        return centre(seconds * cause.pocket.rate());
    }

    /** As {@link #volumeChange}, at a time in seconds. */
    public double volumeChangeAtSeconds(double seconds) {
        return volumeChange(seconds * cause.pocket.rate());
    }

    /** Within a factor of two, the ω of the main oscillation or, with none, the main rate of decay. */
    public double mainRate() {
        return rate;
    }

    /** η(0) at a time from 0 to {@link #until}. */
    public double centre(double t) {
        return centre.applyAsDouble(checked(t));
    }

    /** H at a time from 0 to {@link #until}. */
    public double volumeChange(double t) {
        return volume.applyAsDouble(checked(t));
    }

    /** The whole shape, which is real, at a time from 0 to {@link #until}. */
    public synchronized Shape shape(double t) {
        int size = load.held().size();
        if (coefficients == null) {
            coefficients = IntStream.range(0, size)
                    .mapToObj(n -> trace(IntStream.range(0, size)
                            .mapToDouble(i -> i == n ? 1 : 0)
                            .toArray()))
                    .toList();
        }
        return new Shape(
                load.geometry(),
                ComplexVector.of(coefficients.stream()
                        .mapToDouble(each -> each.applyAsDouble(checked(t)))
                        .toArray()));
    }

    /** The modulus of the Fourier transform of η(0), at ω &gt; 0. A damping of 0.002ω is added, so that every peak has a top. */
    public double spectrum(double omega) {
        if (!(omega > 0 && omega <= 1e6)) {
            throw Refusal.SPECTRUM_OUT_OF_RANGE.exception(Numbers.amount(omega));
        }
        Complex zeta = new Complex(0.002 * omega, omega);
        double[] onAxis = load.geometry().basis().shapes(0);
        return load.held()
                .dot(onAxis)
                .subtract(load.solve(zeta).dot(onAxis))
                .divide(zeta)
                .abs();
    }

    private double checked(double t) {
        if (!(t >= 0 && t <= until * (1 + Input.ROUNDING))) {
            throw Refusal.VALUE_OUT_OF_RANGE.exception("The time", 0, Numbers.amount(until), Numbers.amount(t));
        }
        return t;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pluck that && cause.equals(that.cause) && until == that.until && line.equals(that.line);
    }

    @Override
    public int hashCode() {
        return Objects.hash(cause, until);
    }

    @Override
    public String toString() {
        return "Pluck[" + cause.press + ", for " + Quantity.TIME.format(seconds(), 3) + "]";
    }
}
