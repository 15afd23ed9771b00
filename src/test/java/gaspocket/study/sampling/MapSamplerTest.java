package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class MapSamplerTest {
    private static final Reason NONE_HERE = Refusal.OVERDAMPED_ON_CURVE.of();

    private static MapGrid.Node node(double level) {
        return new MapGrid.Node(level, new Complex(level), Optional.empty());
    }

    private static MapGrid finished(MapSampler.Source source) {
        MapSampler sampler = MapSampler.coarse(source);
        while (!sampler.isComplete()) {
            sampler = sampler.refined();
        }
        return sampler.grid();
    }

    @Test
    void aPlaneIsSolvedOnlyOnTheEvenPasses() {
        AtomicInteger solves = new AtomicInteger();
        MapGrid grid = finished((x, y) -> {
            solves.incrementAndGet();
            return node(9 * x - 2 * y);
        });
        assertEquals(17 * 17, solves.get());
        assertEquals(128, grid.cells());
        assertEquals(9 * 0.3 - 2 * 0.77, grid.levelAt(0.3, 0.77), 1e-12);
        assertEquals(List.of(), grid.jumps());
    }

    @Test
    void aSteepStepIsResolvedAndIsNoJump() {
        DoubleBinaryOperator step = (x, y) -> Math.tanh(60 * (x - 0.4 - 0.1 * y));
        MapGrid grid = finished((x, y) -> node(step.applyAsDouble(x, y)));
        for (int node = 0; node < 129 * 129; node++) {
            int row = node / 129;
            assertEquals(
                    step.applyAsDouble(node % 129 / 128.0, row / 128.0),
                    grid.at(node % 129, row).level(),
                    0.01);
        }
        assertEquals(List.of(), grid.jumps());
    }

    @Test
    void aSmallJumpOnASteepSlopeIsFoundInEveryRowAndIsNotReadAcross() {
        MapGrid grid = finished((x, y) -> node(10 * x + (x > 0.503 ? 0.05 : 0)));
        assertEquals(
                IntStream.rangeClosed(0, 128)
                        .mapToObj(row -> new MapGrid.Edge(64, row, false))
                        .toList(),
                grid.jumps());
        assertEquals(Double.NaN, grid.levelAt(0.503, 0.5));
        assertEquals(4.9, grid.levelAt(0.49, 0.5), 1e-12);
    }

    @Test
    void aMissingDiscIsOneRegionWhoseDeepestNodeIsItsMiddle() {
        MapGrid grid =
                finished((x, y) -> Math.hypot(x - 0.25, y - 0.75) < 0.2 ? MapGrid.Node.missing(NONE_HERE) : node(x));
        MapGrid.Region region = grid.regions().get(0);
        assertEquals(1, grid.regions().size());
        assertEquals(32, region.column(), 1);
        assertEquals(96, region.row(), 6);
        for (int node = 0; node < 129 * 129; node++) {
            int row = node / 129;
            assertEquals(
                    Math.hypot(node % 129 / 128.0 - 0.25, row / 128.0 - 0.75) < 0.2,
                    grid.isMissingFor(NONE_HERE, node % 129, row));
        }
    }
}
