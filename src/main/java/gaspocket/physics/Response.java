package gaspocket.physics;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.ComplexVector;
import gaspocket.numerics.Eigenpair;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.PitRow;
import gaspocket.solver.array.ArrayResponse;
import gaspocket.solver.array.Lattice;
import gaspocket.solver.equation.Eigenproblem;
import gaspocket.solver.equation.ForcedShape;
import gaspocket.solver.equation.Geometry;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The steady motion under a sound pressure p_a e^{iωt} at the wall, which on a rigid wall is twice the incident wave's.
 * A positive pressure pushes the meniscus in, so at low frequency the phase is 180°.
 */
public final class Response {
    private static final double HIGHEST_OMEGA = 1e6;
    /** A drive within this relative distance of an undamped mode's frequency counts as exactly resonant. */
    private static final double RESONANT = 1e-8;

    /** Two numbers of terms must agree this closely on the tilt of the rim. */
    private static final double TILT_TOLERANCE = 1e-2;

    private final Pocket pocket;
    private final double omega;
    private final Shape shape;

    /** The size of the tilt at the rim, in the pit where it is greatest. NaN if it did not converge, or no contact angle asks for it. */
    private final double rimTilt;

    private final @Nullable InArray inArray;

    /** Where the coupling to its neighbours, in an array or a row, is outside its assumptions. */
    private final List<Reason> couplingWarnings;

    private record InArray(PitArray array, ArrayResponse factors) {}

    private Response(Pocket pocket, double omega, Shape shape, double rimTilt) {
        this(pocket, omega, shape, rimTilt, null, List.of());
    }

    private Response(
            Pocket pocket,
            double omega,
            Shape shape,
            double rimTilt,
            @Nullable InArray inArray,
            List<Reason> couplingWarnings) {
        this.couplingWarnings = couplingWarnings;
        this.rimTilt = rimTilt;
        this.inArray = inArray;
        this.pocket = pocket;
        this.omega = omega;
        this.shape = shape;
    }

    /**
     * Solves with each number of terms in turn until two agree, or with the only one given.
     *
     * @param placed turns the response of a lone pit into that of its array, if it has one
     */
    static Response solve(
            Pocket pocket, Eigenproblem problem, double omega, List<Integer> terms, UnaryOperator<Response> placed) {
        if (!(omega >= 0 && omega <= HIGHEST_OMEGA)) {
            throw Refusal.VALUE_OUT_OF_RANGE.exception("The drive's ω", 0, "1e6", Numbers.amount(omega));
        }
        double p = pocket.gasStiffness();
        problem.geometry().requireResolved(omega, problem.oh());
        Geometry.Tolerances tolerances = problem.geometry().tolerances();
        List<Shape> tried = new ArrayList<>();
        IntFunction<Shape> shapes = i -> {
            if (i == tried.size()) {
                tried.add(forced(problem.withTerms(terms.get(i)), p, omega));
            }
            return tried.get(i);
        };
        Optional<Shape> converged =
                firstAgreeing(shapes, terms.size(), (coarse, fine) -> agree(coarse, fine, tolerances));
        if (converged.isPresent()) {
            double tilt = !pocket.values().hasContactAngle()
                    ? Double.NaN
                    : firstAgreeing(shapes, terms.size(), Response::agreeOnTilt)
                            .map(shape -> shape.rimTilt().abs())
                            .orElse(Double.NaN);
            return placed.apply(new Response(pocket, omega, converged.get(), tilt));
        }
        Shape fine = shapes.apply(terms.size() - 1);
        // Fine ripples move little gas, so the volume can converge although the shape does not.
        int most = terms.get(terms.size() - 1);
        Complex volume = fine.volumeChange();
        if (tolerances.volumeAlone() > 0
                && forced(problem.withTerms(most - 2), p, omega)
                                .volumeChange()
                                .subtract(volume)
                                .abs()
                        <= tolerances.volumeAlone() * volume.abs()) {
            Complex mean = placed.apply(new Response(pocket, omega, fine, Double.NaN))
                    .shape
                    .volumeChange();
            throw Refusal.ONLY_VOLUME_CONVERGED.exception(most, mean.getReal(), mean.getImaginary());
        }
        throw Refusal.RESPONSE_NOT_CONVERGED.exception(most);
    }

    /** The first of some ever finer shapes that agrees with the one before it, or the only one. They are asked for in order. */
    private static Optional<Shape> firstAgreeing(
            IntFunction<Shape> shapes, int count, BiPredicate<Shape, Shape> agree) {
        for (int i = 1; i < count; i++) {
            if (agree.test(shapes.apply(i - 1), shapes.apply(i))) {
                return Optional.of(shapes.apply(i));
            }
        }
        return count == 1 ? Optional.of(shapes.apply(0)) : Optional.empty();
    }

    /** This response of a lone pit, for that pit in an array. {@code mach} is 0 when no sound is radiated. */
    Response in(PitArray array, double mach) {
        double pitch = array.pitchOverRadius(pocket);
        ArrayResponse factors = ArrayResponse.solve(array.lattice, strength(pitch), delay(mach, pitch));
        List<Reason> warnings =
                ValidityWarnings.ofArray(array, pocket, mach > 0 ? 0 : array.wavelengths(pocket, omega));
        double tilt = Double.isNaN(rimTilt)
                ? rimTilt
                : rimTilt
                        * IntStream.range(0, array.lattice.count())
                                .mapToDouble(pit -> factors.factor(pit).abs())
                                .max()
                                .orElseThrow();
        return new Response(pocket, omega, shape.times(factors.mean()), tilt, new InArray(array, factors), warnings);
    }

    /** The responses of lone pits under one sound, for those pits in a row. {@code mach} is the first pit's, or 0 when no sound is radiated. */
    static List<Response> inRow(List<Response> alone, double pitch, double mach) {
        Response first = alone.get(0);
        ArrayResponse factors = ArrayResponse.solve(
                new Lattice(1, alone.size(), false),
                alone.stream().map(each -> each.strength(each.inRadii(pitch))).toList(),
                first.delay(mach, first.inRadii(pitch)));
        double wavelengths = (alone.size() - 1) * pitch * first.frequency() / first.pocket.liquid().soundSpeed;
        List<Reason> warnings = PitRow.warnings(
                alone.stream().map(each -> each.pocket.values()).toList(), pitch, mach > 0 ? 0 : wavelengths);
        return IntStream.range(0, alone.size())
                .mapToObj(pit -> alone.get(pit).under(factors.factor(pit), warnings))
                .toList();
    }

    /** This response under a local pressure that is a multiple of the sound's. */
    private Response under(Complex factor, List<Reason> warnings) {
        return new Response(pocket, omega, shape.times(factor), rimTilt * factor.abs(), null, warnings);
    }

    private double inRadii(double length) {
        return length / pocket.get(Parameter.RADIUS);
    }

    /** The a of {@link ArrayResponse}, for a pitch in radii. */
    private Complex strength(double pitch) {
        return shape.volumeChange().multiply(-omega * omega / 2 / pitch);
    }

    /** Its k, likewise. */
    private Complex delay(double mach, double pitch) {
        return new Complex(0, omega * mach * pitch);
    }

    private static Shape forced(Eigenproblem problem, double p, double omega) {
        ComplexVector c = ForcedShape.of(problem, p, omega);
        // On a resonance the forced shape is the mode itself, so a single step of the root finder settles.
        if (problem.isLossless() && Eigenpair.isRoot(problem.at(p), new Complex(0, omega), c, RESONANT)) {
            throw Refusal.DRIVE_AT_UNDAMPED_RESONANCE.exception();
        }
        return new Shape(problem.geometry(), c);
    }

    /**
     * Whether η(0) agrees to 1e-3 and H to 1e-5. The finer shape's error is several times smaller than the difference.
     * Each tolerance has a floor, because either value can vanish at an antiresonance.
     */
    private static boolean agree(Shape coarse, Shape fine, Geometry.Tolerances tolerances) {
        double centre = fine.elevation(0).abs();
        double volume = fine.volumeChange().abs();
        return coarse.elevation(0).subtract(fine.elevation(0)).abs()
                        <= tolerances.centre() * Math.max(centre, 0.1 * volume)
                && coarse.volumeChange().subtract(fine.volumeChange()).abs()
                        <= tolerances.volume() * Math.max(volume, 0.01 * centre);
    }

    private static boolean agreeOnTilt(Shape coarse, Shape fine) {
        return coarse.rimTilt().subtract(fine.rimTilt()).abs()
                <= TILT_TOLERANCE * fine.rimTilt().abs();
    }

    /** The drive's dimensionless angular frequency. */
    public double omega() {
        return omega;
    }

    /** The drive's frequency in Hz. */
    public double frequency() {
        return omega * pocket.rate() / (2 * Math.PI);
    }

    /** The forced shape per unit p_a·a/σ: η(0) to 1e-3 and H to 1e-5, relative; with a bulge or a neck, to 1e-2. */
    public Shape shape() {
        return shape;
    }

    /** The forced shape of one pit of an array, where {@link #shape()} is the mean over the pits. */
    public Shape shape(int row, int column) {
        if (inArray == null) {
            throw Refusal.LONE_PIT_HAS_NO_ROWS.exception();
        }
        return shape.times(
                inArray.factors.factor(inArray.array.pit(row, column)).divide(inArray.factors.mean()));
    }

    private Optional<PitArray> array() {
        return Optional.ofNullable(inArray).map(InArray::array);
    }

    /** The metres that one unit of {@link #shape} stands for, under a sound pressure in Pa. */
    public double scale(double soundPressure) {
        return pocket.values().elevationScale(soundPressure);
    }

    /** The greatest elevation under a sound pressure in Pa, in mouth radii. */
    double peakOverRadius(double soundPressure) {
        double peak = IntStream.range(0, 10)
                .mapToDouble(i -> shape.elevation(i / 10.0).abs())
                .max()
                .orElseThrow();
        return peak * scale(soundPressure) / pocket.get(Parameter.RADIUS);
    }

    /**
     * The sound pressure in Pa at which the meniscus tilts to the nearer end of the range that its rim holds; in an array, that
     * of the first pit to come loose. It is a linear estimate, solved to 1 %, and needs a contact angle.
     */
    public double depinningPressure() {
        if (!pocket.values().hasContactAngle()) {
            throw Refusal.DEPINNING_NEEDS_CONTACT_ANGLE.exception();
        } else if (Double.isNaN(rimTilt)) {
            throw Refusal.RIM_TILT_NOT_CONVERGED.exception();
        }
        double margin = Math.toRadians(BulgeRange.ofRim(pocket.values()).marginOf(pocket.get(Parameter.BULGE)));
        return margin / (rimTilt * scale(1) / pocket.get(Parameter.RADIUS));
    }

    /** Warnings where the motion under a sound pressure in Pa is outside the model's assumptions. */
    public List<String> warnings(double soundPressure) {
        return Reason.asSentences(Stream.of(
                        ValidityWarnings.of(pocket, omega).stream(),
                        ValidityWarnings.ofSwing(pocket, peakOverRadius(soundPressure), soundPressure).stream(),
                        warningOfShakingLoose(soundPressure).stream(),
                        warningOfDepinningPressure(soundPressure).stream(),
                        couplingWarnings.stream())
                .flatMap(Function.identity())
                .toList());
    }

    /** That a sound pressure in Pa shakes the meniscus off its rim, if it does. */
    Optional<Reason> warningOfShakingLoose(double soundPressure) {
        return Double.isNaN(rimTilt)
                ? Optional.empty()
                : ValidityWarnings.ofSoundOnRim(soundPressure, depinningPressure());
    }

    /** That the depinning pressure lies past linear theory. With no sound, only the warnings of the pocket itself are wanted. */
    private Optional<Reason> warningOfDepinningPressure(double soundPressure) {
        return !Double.isNaN(rimTilt)
                        && soundPressure != 0
                        && peakOverRadius(depinningPressure()) > ValidityWarnings.SMALL_SWING
                ? Optional.of(Caution.DEPINNING_PAST_LINEAR_THEORY.of())
                : Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Response that
                && pocket.equals(that.pocket)
                && omega == that.omega
                && shape.equals(that.shape)
                && array().equals(that.array());
    }

    @Override
    public int hashCode() {
        return Objects.hash(pocket, shape);
    }

    @Override
    public String toString() {
        return "Response[" + Quantity.FREQUENCY.format(frequency(), 4) + ": " + shape + "]";
    }
}
