package gaspocket.figure.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.paint.AxisRange;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTicksTest {
    private static List<AxisTicks.Tick> ticks(Axis.Kind kind, AxisRange range) {
        return AxisTicks.of(new Axis("x", "x", kind, range), range, 300, true);
    }

    @Test
    void ticksAreRoundInTheUnitOfTheTitle() {
        assertEquals(
                List.of(
                        new AxisTicks.Tick(0, "0"),
                        new AxisTicks.Tick(2e5, "200"),
                        new AxisTicks.Tick(4e5, "400"),
                        new AxisTicks.Tick(6e5, "600")),
                ticks(Axis.Kind.HERTZ, new AxisRange(0, 7e5, false)));
    }

    @Test
    void decadesAreNamedAndHaveMinorTicksBetweenThem() {
        List<AxisTicks.Tick> ticks = ticks(Axis.Kind.PLAIN, new AxisRange(1, 1e4, true));
        assertEquals(37, ticks.size());
        assertEquals(
                List.of("1", "10", "100", "1000", "10⁴"),
                ticks.stream()
                        .filter(tick -> !tick.isMinor())
                        .map(AxisTicks.Tick::label)
                        .toList());
    }
}
