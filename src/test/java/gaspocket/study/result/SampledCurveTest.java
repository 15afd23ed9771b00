package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.paint.AxisRange;
import gaspocket.physics.Curve;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.Session;
import org.junit.jupiter.api.Test;

class SampledCurveTest {
    @Test
    void itGivesTheCurvesOwnValuesAndKeepsThoseThatAChartDraws() {
        Curve curve = Solver.of(FlowModel.STOKES).curve(Pocket.DEFAULT, 1);
        ChartAxis axis = ChartAxis.of(SolveRequest.forScreen(Session.INITIAL));
        SampledCurve sampled = new SampledCurve(new SampledCurve.Key(curve, axis, true));
        double[] charted = CurveSeries.evenly(
                new AxisRange(axis.range().min(), axis.range().max(), axis.log()),
                ChartAxis.EVEN_POINTS,
                sampled.points());
        assertArrayEquals(charted, sampled.drawnOver(axis));
        for (double p : charted) {
            assertEquals(curve.at(p), sampled.at(p));
            assertEquals(curve.gasShare(p), sampled.gasShare(p));
            assertSame(sampled.at(p), sampled.at(p));
            assertSame(sampled.gasShare(p), sampled.gasShare(p));
        }
        assertEquals(curve.at(77.7), sampled.at(77.7));
        assertEquals(curve.gasShare(77.7), sampled.gasShare(77.7));
    }
}
