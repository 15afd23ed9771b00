package gaspocket.figure;

import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.Movie;
import gaspocket.figure.view.Views;
import gaspocket.physics.Mode;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.ModesResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The Modes tab while the charts' input travels. The range is fixed and the caption lists only what stays, so nothing jumps. */
final class SweepMovie {
    /** The axis is divided into this many steps, to search for the first and the last place that has modes. */
    private static final int STEPS = 200;

    /** The share of the movie in which the slider travels. It then rests, so that the end can be seen. */
    private static final double TRAVEL = 0.95;

    /** The seconds in which a shape swings once. */
    private static final double PERIOD = 1.25;

    private final SolveRequest request;
    private final ChartAxis axis;

    private SweepMovie(SolveRequest start) {
        axis = ChartAxis.of(start);
        request = new SolveRequest(
                start.session(), start.options(), false, start.overrides().withInterval(axis.range()), start.recent());
    }

    /** The slider travels only where there are modes, and a remark says what it leaves out. With none anywhere, the movie is refused. */
    static Drawing of(SolveRequest start) {
        return new SweepMovie(start).drawing();
    }

    private Drawing drawing() {
        double first = firstAnswered(IntStream.rangeClosed(0, STEPS));
        double last = firstAnswered(IntStream.rangeClosed(0, STEPS).map(step -> STEPS - step));
        SolveRequest start = at(request, first);
        SolveRequest fresh = start.withSession(start.session().withTraceRestarted());
        DoubleFunction<ModesResult> results = share ->
                ModesResult.solve(at(fresh, first + share * (last - first))).completed();
        List<String> parameters = request.description(request.unmovedBy(axis.input()));
        double seconds = request.overrides().sweepSeconds();
        Movie movie = new Movie(
                seconds,
                false,
                share -> new Movie.Shot(
                        Drawing.dressed(
                                Views.modes(results.apply(Math.min(1, share / TRAVEL)))
                                        .whole(),
                                parameters,
                                request),
                        AnimationFrame.atPhase(2 * Math.PI * share * seconds / PERIOD)));
        ModesResult atStart = results.apply(0);
        List<Remark> remarks = Remark.joined(
                atStart.remarks(), atStart.remarksOnCharts(), results.apply(1).remarks());
        return new Drawing(movie.shots().apply(0).figure(), movie, Remark.reasons(remarks));
    }

    /**
     * Tries the steps in the given order, and returns the position of the first that has modes, from 0 to 1 along the
     * axis.
     */
    private double firstAnswered(IntStream steps) {
        return steps.mapToDouble(step -> (double) step / STEPS)
                .filter(share -> modesAt(share).value().isPresent())
                .findFirst()
                .orElseThrow(() -> modesAt(0).refusal().orElseThrow().exception());
    }

    private Answer<List<Mode>> modesAt(double share) {
        return Answer.of(() -> request.solver().modes(at(request, share).pocket()));
    }

    private SolveRequest at(SolveRequest moved, double share) {
        double from = axis.range().from();
        double to = axis.range().to();
        return moved.at(axis.input(), axis.log() ? from * Math.pow(to / from, share) : from + share * (to - from));
    }
}
