package gaspocket.study.fit;

import gaspocket.study.session.Measurement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
