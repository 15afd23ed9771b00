package gaspocket.study.fit;

import gaspocket.errors.InvalidInputException;
import gaspocket.numerics.Interval;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sweep, and the inputs to fit to it. Residuals are of logarithms, so the best gain is their mean.
 *
 * @param request the starting session; its held inputs stay as they are
 * @param inArray whether the model is the mean over the session's array
 */
public record FitProblem(
        SolveRequest request, boolean inArray, List<FitVariable> variables, List<Measurement.Point> points) {
    public static final int MAX_VARIABLES = 3;

    /** A longer sweep is averaged in runs of neighbours. */
    private static final int MAX_POINTS = 500;

    /** How closely the model is solved. */
    enum Effort {
        /** About 40 of the points, with 16 terms. */
        SCAN,
        /** Every point, with 16 terms. */
        ROUGH,
        CONVERGED
    }

    /** The part of the session's sweep within a range of frequencies. */
    public static FitProblem of(SolveRequest request, boolean inArray, Collection<FitVariable> varied, Interval hertz) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        if (!measured.isSweep()) {
            throw new InvalidInputException("A fit needs a sweep of amplitude against frequency.");
        }
        List<FitVariable> variables = varied.stream().distinct().sorted().toList();
        if (variables.isEmpty() || variables.size() > MAX_VARIABLES) {
            throw new InvalidInputException("A fit varies one, two or three inputs, not " + variables.size() + ".");
        }
        if (variables.contains(FitVariable.PITCH) && !inArray) {
            throw new InvalidInputException("The pitch can be fitted only within an array.");
        }
        List<Measurement.Point> points = pointsWithin(measured, hertz);
        long frequencies = points.stream().map(Measurement.Point::x).distinct().count();
        if (frequencies < variables.size() + 3) {
            throw new InvalidInputException("This fit needs at least " + (variables.size() + 3)
                    + " frequencies, and the range holds " + frequencies + ".");
        }
        FitProblem problem = new FitProblem(request, inArray, variables, Measurement.thinned(points, MAX_POINTS));
        // What the model refuses at every value, such as a bulge in the modified model, is refused in its own words.
        Session probe = problem.sessionAt(problem.start());
        Response unused = request.withSession(probe).solver().response(probe.pocket(), 0);
        return problem;
    }

    /** A problem with nothing to vary but the gain. A range that holds no point stands for the whole sweep. */
    static FitProblem ofGain(SolveRequest request, boolean inArray, Interval hertz) {
        Measurement measured = request.get(Settings.MEASUREMENT);
        List<Measurement.Point> points = pointsWithin(measured, hertz);
        return new FitProblem(
                request,
                inArray,
                List.of(),
                Measurement.thinned(points.isEmpty() ? measured.points() : points, MAX_POINTS));
    }

    private static List<Measurement.Point> pointsWithin(Measurement measured, Interval hertz) {
        return measured.points().stream()
                .filter(point -> point.x() >= hertz.min() * (1 - 1e-9) && point.x() <= hertz.max() * (1 + 1e-9))
                .toList();
    }

    /** The coordinates of the starting session, brought within the range that is searched. */
    double[] start() {
        return clamped(variables.stream()
                .mapToDouble(variable -> variable.coordinate(variable.valueIn(request.session())))
                .toArray());
    }

    Interval bounds(int index) {
        FitVariable variable = variables.get(index);
        Interval range = variable.range(request.session());
        return new Interval(variable.coordinate(range.min()), variable.coordinate(range.max()));
    }

    double[] clamped(double[] place) {
        return IntStream.range(0, place.length)
                .mapToDouble(
                        i -> Numbers.clamp(place[i], bounds(i).min(), bounds(i).max()))
                .toArray();
    }

    Session sessionAt(double[] place) {
        Session session = request.session();
        for (int i = 0; i < place.length; i++) {
            session = variables.get(i).setIn(session, variables.get(i).value(place[i]));
        }
        return request.withHeldInputs(session, FitVariable.inputsOf(variables));
    }

    /** The log ratios at a place of the search; empty where the pocket cannot exist or is not resolved. Interrupting cancels. */
    Optional<double[]> logRatiosAt(double[] place, Effort effort) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return SolveRequest.attempt(() -> logRatios(sessionAt(place), effort))
                .filter(ratios -> Arrays.stream(ratios).allMatch(Double::isFinite));
    }

    /** log(measured/model) at each point, with a gain of 1. */
    double[] logRatios(Session session, Effort effort) {
        DoubleUnaryOperator model = model(session, effort);
        int stride = effort == Effort.SCAN ? Math.max(1, points.size() / 36) : 1;
        return IntStream.range(0, points.size())
                .filter(i -> i % stride == 0)
                .mapToObj(points::get)
                .mapToDouble(point -> Math.log(point.y() / model.applyAsDouble(point.x())))
                .toArray();
    }

    /** The signal against the frequency in Hz, with a gain of 1. */
    private DoubleUnaryOperator model(Session session, Effort effort) {
        SolveRequest moved = request.withSession(session);
        Solver converged = inArray ? moved.arraySolver() : moved.solver();
        Solver solver = effort == Effort.CONVERGED ? converged : converged.withTerms(16);
        Pocket pocket = session.pocket();
        Measurement.Signal signal = session.get(Settings.MEASUREMENT).signal();
        return hertz -> signal.of(solver.response(pocket, hertz / ResponseResult.hertzPerOmega(pocket)));
    }
}
