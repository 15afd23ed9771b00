package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import gaspocket.Reference;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Shape;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingSolverTest {
    private final Random random = new Random(38);

    private double logUniform(double from, double to) {
        return from * Math.pow(to / from, random.nextDouble());
    }

    private Session anyFlatPit() {
        return Session.INITIAL
                .with(Settings.MODEL, random.nextBoolean() ? FlowModel.STOKES : FlowModel.CLEAN)
                .with(Input.OH, logUniform(1e-3, 0.4))
                .with(Input.P, logUniform(20, 1e4))
                .with(Settings.THERMAL, random.nextBoolean())
                .with(Settings.RADIATION, random.nextBoolean());
    }

    @Test
    void aResponseOnScreenIsWithinThreePartsInTenThousand() {
        for (int i = 0; i < 24; i++) {
            SolveRequest request = SolveRequest.forScreen(anyFlatPit()
                    .with(Input.BULGE, new double[] {0, 45, -45, 60}[i % 4])
                    .with(Input.NECK_RATIO, i % 3 == 0 ? 1 : 0));
            double omega = 30 + 25 * random.nextDouble();
            Shape drawn = new DrawingSolver(request)
                    .forResponse(omega)
                    .response(request.pocket(), omega)
                    .shape();
            Shape converged = request.solver().response(request.pocket(), omega).shape();
            Reference.assertRelative(converged.elevation(0), drawn.elevation(0), 3e-4);
            Reference.assertRelative(converged.volumeChange(), drawn.volumeChange(), 3e-4);
        }
    }

    @Test
    void theFrequenciesOnScreenAreWithinFivePartsInAHundredThousand() {
        for (int i = 0; i < 12; i++) {
            Session session = anyFlatPit();
            List<Mode> drawn = Resonances.of(SolveRequest.forScreen(session)).ringing();
            List<Mode> converged = Resonances.of(SolveRequest.forFile(session)).ringing();
            assertEquals(converged.size(), drawn.size());
            for (int n = 0; n < drawn.size(); n++) {
                assertEquals(1, drawn.get(n).omega() / converged.get(n).omega(), 5e-5);
            }
        }
    }

    @Test
    void theShortSeriesIsOnlyForTheScreenAndWithinItsBounds() {
        SolveRequest usual = SolveRequest.forScreen(Session.INITIAL);
        Solver converged = usual.solver();
        assertNotEquals(converged, new DrawingSolver(usual).forResponse(50));
        assertNotEquals(converged, new DrawingSolver(usual).forModes());
        assertEquals(converged, new DrawingSolver(usual).forResponse(51));
        assertEquals(converged, new DrawingSolver(usual.at(Input.P, 2e4)).forModes());
        assertEquals(converged, new DrawingSolver(usual.at(Input.BULGE, 10)).forModes());
        DrawingSolver file = new DrawingSolver(SolveRequest.forFile(Session.INITIAL));
        assertEquals(converged, file.forResponse(5));
        assertEquals(converged, file.forModes());
    }

    @ParameterizedTest
    @CsvSource({"0.003, 0", "0.1, 0", "0.1, 45", "3, 0"})
    void theDepinningPressureIsDrawnToOnePerCent(double oh, double bulge) {
        SolveRequest request = SolveRequest.forScreen(
                Session.INITIAL.with(Input.OH, oh).with(Input.BULGE, bulge).with(Input.ADVANCING, 110));
        for (double omega = 1; omega <= 50; omega += 7) {
            double drawn = new DrawingSolver(request)
                    .forResponse(omega)
                    .response(request.pocket(), omega)
                    .depinningPressure();
            assertEquals(
                    1,
                    drawn / request.solver().response(request.pocket(), omega).depinningPressure(),
                    0.01);
        }
    }
}
