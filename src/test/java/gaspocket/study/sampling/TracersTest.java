package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.Streaming;
import gaspocket.rules.Input;
import gaspocket.solver.streaming.Streamline;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.Session;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TracersTest {
    private static final StreamingResult.Driven SAGGING = StreamingResult.solve(
                    SolveRequest.forScreen(Session.INITIAL.with(Input.BULGE, -40)))
            .driven()
            .orThrow();
    private static final Tracers TRACERS = SAGGING.tracers();

    private static DoubleSummaryStatistics starts(Stream<Streamline> paths, int coordinate) {
        return paths.mapToDouble(path -> path.at(0)[coordinate]).summaryStatistics();
    }

    @Test
    void theyFillTheLiquidEvenlyOnBothSidesAndDownIntoTheSag() {
        double area = 2 * Tracers.HALF_WIDTH * Tracers.HEIGHT;
        assertEquals(75, TRACERS.all().size() / area, 5);
        assertEquals(
                0,
                TRACERS.all().stream().mapToInt(Tracers.Tracer::side).average().orElseThrow(),
                0.1);
        DoubleSummaryStatistics rs = starts(TRACERS.all().stream().map(Tracers.Tracer::path), 0);
        DoubleSummaryStatistics zs = starts(TRACERS.all().stream().map(Tracers.Tracer::path), 1);
        assertEquals(Tracers.HALF_WIDTH / 2, rs.getAverage(), 0.1);
        assertEquals(Tracers.HEIGHT, zs.getMax(), 0.2);
        assertEquals(TRACERS.cap().height(), zs.getMin(), 0.1);
    }

    @Test
    void aTracerMovesWithTheFlowThatTheSolverGives() {
        Streamline path = TRACERS.dye(0.6, 1.2).get(0);
        double step = 1e-3 * TRACERS.loopTime();
        double[] from = path.at(0);
        Streaming.Velocity velocity = SAGGING.streaming().velocity(from[0], from[1]);
        double scale = SAGGING.streaming().jet() / TRACERS.jet();
        assertEquals(1, scale * (path.at(step)[1] - from[1]) / step / velocity.axial(), 0.1);
    }

    @Test
    void aDropOfDyeIsASmallEvenDiscAboutItsPoint() {
        List<Streamline> drop = TRACERS.dye(0.6, 1.2);
        assertEquals(0.6, starts(drop.stream(), 0).getAverage(), 0.003);
        assertEquals(1.2, starts(drop.stream(), 1).getAverage(), 0.003);
        DoubleSummaryStatistics distances = drop.stream()
                .mapToDouble(grain -> Math.hypot(grain.at(0)[0] - 0.6, grain.at(0)[1] - 1.2))
                .summaryStatistics();
        assertEquals(0.09, distances.getMax(), 0.003);
        assertEquals(2.0 / 3, distances.getAverage() / distances.getMax(), 0.02);
    }

    @Test
    void theStreamlinesReachInToTheStrongestVortex() {
        double strongest = SAGGING.vortex().circulation()
                / (2 * Math.PI)
                * TRACERS.jet()
                / SAGGING.streaming().jet();
        assertEquals(
                0.86,
                TRACERS.streamlines().stream()
                        .mapToDouble(line -> line.level() / strongest)
                        .max()
                        .orElseThrow(),
                1e-6);
    }
}
