package gaspocket.physics;

import gaspocket.fitting.BenchTerm;
import gaspocket.fitting.FitModel;
import gaspocket.fitting.FitProcedure;
import gaspocket.fitting.FitRequest;
import gaspocket.fitting.FittedPit;
import gaspocket.numerics.fit.Sample;
import gaspocket.rules.Input;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measured points, and the inputs to fit to them. The same fit always gives the same answer.
 *
 * <pre>{@code
 * FitResult result = Fit.ofSweep(points, Signal.VELOCITY).varying(Parameter.BULGE, Parameter.DEPTH).solve(solver, pocket);
 * double depth = result.estimate(Parameter.DEPTH).value();
 * }</pre>
 */
public final class Fit {

    private final FitRequest request;

    private Fit(FitRequest request) {
        this.request = request;
    }

    /** Amplitudes against the frequency in Hz. The drive is seldom calibrated, so a gain is always fitted too. */
    public static Fit ofSweep(List<MeasuredPoint> points, Signal signal) {
        return new Fit(FitRequest.of(samples(points), new FitModel.Sweep(signal.row)));
    }

    /** Frequencies in Hz of one mode, against the radius, the depth or the pressure. The radius keeps λ, unless the depth is held or varied. */
    public static Fit ofFrequencies(List<MeasuredPoint> points, Parameter against, int mode) {
        return new Fit(FitRequest.of(samples(points), new FitModel.Frequencies(against.row, mode)));
    }

    /** With the signal only assumed. The other three are then fitted too, and a remark names any that does as well. */
    public Fit withSignalAssumed() {
        return new Fit(request.withSignalAssumed());
    }

    /** With these terms of the bench free too. They do not count among the three inputs. */
    public Fit withInstrument(InstrumentTerm... more) {
        return new Fit(request.freeing(Stream.of(more).map(term -> term.row).toList()));
    }

    /**
     * With the sweep divided by a reference sweep, such as the drive's own. That is interpolated; points outside its range are
     * left out, and a remark counts them. The verdict and the errors allow for the noise that neighbouring points then share.
     */
    public Fit dividedBy(List<MeasuredPoint> reference) {
        return new Fit(request.dividedBy(samples(reference)));
    }

    private static List<Sample> samples(List<MeasuredPoint> points) {
        return points.stream()
                .map(point -> new Sample(point.x(), point.y(), Double.NaN, point.error()))
                .toList();
    }

    static List<MeasuredPoint> points(List<Sample> samples) {
        return samples.stream()
                .map(sample -> new MeasuredPoint(sample.x(), sample.y(), sample.error()))
                .toList();
    }

    private static List<Input> rows(Parameter... parameters) {
        return Stream.of(parameters).map(parameter -> parameter.row).toList();
    }

    /** With these varied too: of the bulge, radius, depth, volume, neck, surface tension, viscosity, pressure and κ, three in all. */
    public Fit varying(Parameter... parameters) {
        return new Fit(request.varying(rows(parameters)));
    }

    /** With the pitch of the solver's array varied too, among those at which the cavities do not overlap. */
    public Fit varyingPitch() {
        return new Fit(request.varying(List.of(Input.PITCH)));
    }

    /** With derived parameters (the depth, P or Oh) kept at their starting values, in place of the inputs that they set. */
    public Fit holding(Parameter... parameters) {
        return new Fit(request.holding(rows(parameters)));
    }

    /** Searches the usual range of each varied input, and a factor of ten around its start. Interrupting the thread cancels. */
    public FitResult solve(Solver solver, Pocket start) {
        return solve(solver, start, (fitted, residuals) -> {});
    }

    /** The same, while {@code watcher} is shown the points and their residuals at the best place so far, now and then. */
    public FitResult solve(Solver solver, Pocket start, BiConsumer<List<MeasuredPoint>, List<Double>> watcher) {
        return solve(solver, start, watcher, (verdict, share) -> {});
    }

    /**
     * The same, while {@code progress} is shown a poor sweep's fit before its remedy is sought, and again as the share of that
     * search grows from 0 towards 1. That result has its final values, but no remedy.
     */
    public FitResult solve(
            Solver solver,
            Pocket start,
            BiConsumer<List<MeasuredPoint>, List<Double>> watcher,
            ObjDoubleConsumer<FitResult> progress) {
        FittedPit pit = new ModelledPit(solver, solver.effective(start));
        return new FitResult(
                new FitProcedure(request, pit, (fitted, residuals) -> watcher.accept(points(fitted), residuals))
                        .outcome((verdict, share) -> progress.accept(new FitResult(verdict), share)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fit that && request.equals(that.request);
    }

    @Override
    public int hashCode() {
        return request.hashCode();
    }

    @Override
    public String toString() {
        return "Fit[" + request.points().size() + " points, varying "
                + Stream.concat(
                                request.varied().stream().map(Input::noun),
                                request.terms().stream().map(BenchTerm::label))
                        .toList()
                + "]";
    }
}
