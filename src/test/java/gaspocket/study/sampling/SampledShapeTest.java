package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.Reference;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampledShapeTest {
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 1, 1", "0, 2, 2", "3000, 0, 1"})
    void theNodesAreWhereTheShapeIsZero(double p, int number, int count) {
        Mode mode = Solver.of(FlowModel.POTENTIAL).mode(Pocket.DEFAULT.with(Parameter.P, p), number);
        SampledShape sampled = SampledShape.of(mode);
        assertEquals(count, sampled.nodes().size());
        sampled.nodes().forEach(r -> assertEquals(0, mode.shape().elevation(r).abs(), 1e-3));
        assertEquals(1, sampled.height(0, Complex.ONE), 1e-12);
        assertEquals(
                mode.shape().volumeChange().getReal(), sampled.volumeChange().getReal(), 1e-12);
    }

    @Test
    void aModeWithOneNodalDiameterIsOdd() {
        SampledShape sampled =
                SampledShape.of(Solver.of(FlowModel.STOKES).withAzimuthal(1).mode(Pocket.DEFAULT, 0));
        assertEquals(sampled.at(20).negate(), sampled.at(-20));
        assertEquals(1, sampled.peak(), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 20", "0, 2, 20", "0, 0, 45", "50, 1, 20"})
    void eachNodeIsWhereTheModeStandsStill(double bulge, int number, double p) {
        Mode mode = Solver.of(FlowModel.POTENTIAL)
                .mode(Pocket.DEFAULT.with(Parameter.BULGE, bulge).with(Parameter.P, p), number);
        SampledShape shape = SampledShape.of(mode);
        // The node that mode 0 gains is born at the rim, at P = 41.28.
        assertEquals(p > 41.28 ? 1 : number, shape.nodes().size());
        shape.nodes()
                .forEach(place -> assertEquals(
                        0, mode.shape().elevation(shape.cap().r(place, 0)).abs(), 2e-3));
        Complex half = new Complex(0.5);
        assertEquals(0.5, shape.height(0, half), 1e-12);
        assertEquals(
                0.5 * mode.shape().volumeChange().getReal(),
                shape.volumeChange().multiply(half).getReal(),
                1e-12);
    }

    @Test
    void aTravellingWaveHasNoNodeWhereItsRealPartChangesSign() {
        SampledShape shape = SampledShape.of(Solver.of(FlowModel.STOKES).mode(Reference.pocket(300, 0.3), 0));
        long changes = IntStream.range(1, SampledShape.STEPS - 1)
                .filter(i -> shape.at(i).getReal() * shape.at(i + 1).getReal() < 0)
                .count();
        assertEquals(1, changes);
        assertEquals(List.of(), shape.nodes());
        assertEquals(
                1,
                IntStream.range(0, SampledShape.STEPS)
                                .mapToDouble(i -> shape.at(i).abs())
                                .max()
                                .orElseThrow()
                        / shape.peak(),
                1e-12);
    }
}
