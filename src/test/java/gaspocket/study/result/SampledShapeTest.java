package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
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
        assertEquals(-mode.shape().volumeChange().getReal(), sampled.volume(new Complex(-1)), 1e-12);
    }

    @Test
    void aModeWithOneNodalDiameterIsOdd() {
        SampledShape sampled =
                SampledShape.of(Solver.of(FlowModel.STOKES).withAzimuthal(1).mode(Pocket.DEFAULT, 0));
        assertEquals(sampled.at(20).negate(), sampled.at(-20));
        assertEquals(1, sampled.peak(), 1e-3);
    }
}
