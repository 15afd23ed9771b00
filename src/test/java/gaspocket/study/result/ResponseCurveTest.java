package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ResponseCurveTest {
    @Test
    void aNarrowPeakIsSampledAtItsTopAndNeighboursAreClose() {
        SolveRequest request = SolveRequest.forScreen(Session.INITIAL.with(Input.OH, 1e-4));
        ResponseCurve curve = ResponseResult.solve(request).curve();
        double[] omegas = curve.omegas();
        double top = request.solver()
                .response(request.pocket(), curve.loudest().orThrow().omega())
                .shape()
                .volumeChange()
                .abs();
        assertEquals(
                1,
                Arrays.stream(omegas)
                                .map(omega -> curve.drawnAt(omega, true).abs())
                                .max()
                                .orElseThrow()
                        / top,
                1e-3);
        assertArrayEquals(new double[] {0.5, 50}, new double[] {omegas[0], omegas[omegas.length - 1]});
        for (int i = 1; omegas[i] < 6; i++) {
            Complex before = curve.drawnAt(omegas[i - 1], false);
            assertTrue(
                    curve.drawnAt(omegas[i], false).subtract(before).abs() < 0.5 * before.abs(), "at ω = " + omegas[i]);
        }
        assertFalse(curve.undamped());
    }

    @Test
    void onlyAFileIsSolvedAboveTheRange() {
        ResponseCurve screen =
                ResponseResult.solve(SolveRequest.forScreen(Session.INITIAL)).curve();
        ResponseCurve file =
                ResponseResult.solve(SolveRequest.forFile(Session.INITIAL)).curve();
        assertTrue(screen.drawnAt(60, false).isNaN());
        assertTrue(file.drawnAt(60, false).abs() > 0);
        Reference.assertRelative(file.drawnAt(0.05, false), screen.drawnAt(0.05, false), 1e-6);
    }
}
