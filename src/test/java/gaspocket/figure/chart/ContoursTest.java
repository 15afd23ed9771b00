package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.study.sampling.MapGrid;
import gaspocket.study.sampling.MapSampler;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ContoursTest {
    private static List<List<Point2D>> lines(DoubleBinaryOperator function, double level) {
        MapSampler sampler = MapSampler.coarse((x, y) -> {
            double value = function.applyAsDouble(x, y);
            return new MapGrid.Node(value, new Complex(value), Optional.empty());
        });
        while (!sampler.isComplete()) {
            sampler = sampler.refined();
        }
        return new Contours(sampler.grid()).at(level);
    }

    @Test
    void aBowlHasOneClosedCircle() {
        List<List<Point2D>> lines = lines((x, y) -> Math.hypot(x - 0.5, y - 0.5), 0.3);
        List<Point2D> circle = lines.get(0);
        assertEquals(1, lines.size());
        assertEquals(circle.get(0), circle.get(circle.size() - 1));
        circle.forEach(point -> assertEquals(0.3 * 128, point.distance(64, 64), 0.2));
    }

    @Test
    void noLineRunsAlongAJumpOrAcrossIt() {
        List<List<Point2D>> lines = lines((x, y) -> x + (y > 0.503 ? 0.3 : 0), 0.601);
        assertEquals(2, lines.size());
        for (List<Point2D> line : lines) {
            boolean above = line.get(0).getY() > 64.5;
            line.forEach(point -> assertEquals(above ? 0.301 : 0.601, point.getX() / 128, 1e-9));
            assertEquals(above ? 64 : 65, line.size());
        }
    }
}
