package gaspocket.study.fit;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * The fitted points beside the model.
 *
 * @param residuals log(measured/model) at each point, with the gain in the model
 */
public record FitCurve(List<Measurement.Point> points, List<Double> residuals) {
    static FitCurve of(FitTrial trial) {
        return new FitCurve(
                trial.problem().points(),
                Arrays.stream(trial.residuals().toArray()).boxed().toList());
    }

    /** The session's sweep beside the session's own model, with the gain alone fitted, over a range or else all of it. */
    public static FitCurve of(SolveRequest request, boolean inArray, Optional<Interval> hertz) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        if (!measured.isSweep()) {
            throw new InvalidInputException(
                    "The figure fit needs a sweep of amplitude against frequency; give one with --data.");
        }
        FitProblem problem = FitProblem.ofGain(request, inArray, hertz.orElse(measured.range()));
        double[] logRatios = problem.logRatios(request.session(), FitProblem.Effort.CONVERGED);
        return of(new FitTrial(
                problem, FitProblem.Effort.CONVERGED, new ArrayRealVector(), new ArrayRealVector(logRatios)));
    }

    /** The scatter and the count: "2.9 % rms, 151 points". */
    public String summary() {
        return Numbers.format(100 * scatter(), 2) + " % rms, " + points.size() + " points";
    }

    /** The model at a point, in the measurement's own unit. */
    public double model(int index) {
        return points.get(index).y() * Math.exp(-residuals.get(index));
    }

    /** The root mean square of the residuals. */
    public double scatter() {
        return Math.sqrt(residuals.stream()
                .mapToDouble(residual -> residual * residual)
                .average()
                .orElseThrow());
    }

    /**
     * Whether neighbours' residuals correlate by 0.6, or by four standard deviations of what noise gives. Below a scatter of 0.2 % the
     * pattern may be the solver's own.
     */
    boolean isPatterned() {
        double alike = IntStream.range(1, residuals.size())
                        .mapToDouble(i -> residuals.get(i - 1) * residuals.get(i))
                        .sum()
                / (residuals.size() * scatter() * scatter());
        return scatter() > 2e-3 && alike > Math.min(0.6, 4 / Math.sqrt(residuals.size()));
    }
}
