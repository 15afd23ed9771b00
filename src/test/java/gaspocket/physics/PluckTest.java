package gaspocket.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PluckTest {
    static Collection<List<Reference.Row>> traces() throws IOException {
        return Reference.table("pluck").stream()
                .collect(Collectors.groupingBy(row -> Stream.of("model", "bulge_deg", "P", "Oh", "start", "at")
                        .map(row.cells()::get)
                        .toList()))
                .values();
    }

    @ParameterizedTest
    @MethodSource("traces")
    void theReferenceTracesAreMet(List<Reference.Row> rows) {
        Reference.Row first = rows.get(0);
        Press press = first.cells().get("start").equals("step") ? Press.STEP : Press.finger(first.number("at"));
        Pluck pluck = first.solver()
                .pluck(first.pocket(), press, rows.get(rows.size() - 1).number("t"));
        for (String column : List.of("centre", "H")) {
            double largest = rows.stream()
                    .mapToDouble(row -> Math.abs(row.number(column)))
                    .max()
                    .orElseThrow();
            for (Reference.Row row : rows) {
                double t = row.number("t");
                double found = column.equals("H") ? pluck.volumeChange(t) : pluck.centre(t);
                assertEquals(
                        row.number(column),
                        found,
                        (first.number("bulge_deg") == 0 ? 2e-3 : 5e-3) * largest,
                        row.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "POTENTIAL, 0, 0",
        "POTENTIAL, 1000, 0",
        "MODIFIED, 3000, 0.5",
        "STOKES, 20, 0.03",
        "STOKES, 1e5, 100",
        "CLEAN, 500, 0.001",
        "CLEAN, 1, 30"
    })
    void thePictureFollowsTheConvergedMotion(FlowModel model, double p, double oh) {
        for (Press press : List.of(Press.STEP, Press.finger(0), Press.finger(0.8))) {
            Solver solver = Solver.of(model).withThermal(p == 20 || p == 500).withRadiation(p == 20);
            Pluck rough = solver.pluck(Reference.pocket(p, oh), press);
            Pluck exact = solver.pluck(Reference.pocket(p, oh), press, rough.until());
            double[] times = IntStream.rangeClosed(0, 200)
                    .mapToDouble(i -> rough.until() * i / 200)
                    .toArray();
            double largest = Arrays.stream(times)
                    .map(t -> Math.abs(exact.centre(t)))
                    .max()
                    .orElseThrow();
            for (double t : times) {
                assertEquals(exact.centre(t), rough.shape(t).elevation(0).getReal(), 0.02 * largest);
            }
        }
    }

    @Test
    void aStiffGasMakesTheRestOfTheMeniscusRise() {
        Solver solver = Solver.of(FlowModel.STOKES);
        assertTrue(solver.deflection(Reference.pocket(1, 0.03), Press.finger(0))
                        .elevation(0.7)
                        .getReal()
                < 0);
        assertTrue(solver.deflection(Reference.pocket(3000, 0.03), Press.finger(0))
                        .elevation(0.7)
                        .getReal()
                > 0);
    }

    @Test
    void aLateRingIsModeZeroAndTheSpectrumPeaksThere() {
        Solver solver = Solver.of(FlowModel.MODIFIED);
        Mode mode = solver.mode(Pocket.DEFAULT, 0);
        Pluck pluck = solver.pluck(Pocket.DEFAULT, Press.STEP, 12);
        double period = 2 * Math.PI / mode.omega();
        assertEquals(Math.exp(-mode.beta() * period), pluck.centre(8 * period) / pluck.centre(7 * period), 2e-3);
        assertTrue(pluck.spectrum(mode.omega()) > 3 * pluck.spectrum(1.3 * mode.omega()));
    }
}
