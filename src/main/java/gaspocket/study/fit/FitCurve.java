package gaspocket.study.fit;

import gaspocket.numerics.fit.Residuals;
import gaspocket.physics.MeasuredPoint;
import gaspocket.units.Numbers;
import java.util.List;

/**
 * The fitted points beside the model.
 *
 * @param residuals log(measured/model) at each point, with the gain in the model
 * @param pitAlone the pit's own part of the model at each point; empty if the bench adds nothing
 */
public record FitCurve(List<MeasuredPoint> points, List<Double> residuals, List<Double> pitAlone) {
    /** The scatter and the count: "2.9 % rms, 151 points". */
    public String summary() {
        double scatter = Residuals.rootMeanSquare(
                residuals.stream().mapToDouble(residual -> residual).toArray());
        return Numbers.format(100 * scatter, 2) + " % rms, " + points.size() + " points"
                + (points.stream().anyMatch(point -> point.error() > 0) ? ", weighted by their errors" : "");
    }

    /** The model at a point, in the measurement's own unit. */
    public double model(int index) {
        return points.get(index).y() * Math.exp(-residuals.get(index));
    }
}
