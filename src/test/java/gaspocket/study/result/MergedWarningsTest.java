package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.errors.Caution;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MergedWarningsTest {
    private static List<Caution> kinds(double advancing, double... soundPressures) {
        Response response =
                Solver.of(FlowModel.STOKES).responseAtHertz(Pocket.DEFAULT.with(Parameter.ADVANCING, advancing), 116e3);
        MergedWarnings merged = new MergedWarnings();
        DoubleStream.of(soundPressures).forEach(pascals -> merged.add(response.warnings(pascals)));
        return merged.reasons().stream()
                .map(reason -> (Caution) reason.kind())
                .filter(Caution::namesSoundPressure)
                .toList();
    }

    @Test
    void onlyTheLowestLimitOnTheSoundIsGiven() {
        assertEquals(List.of(Caution.SHAKEN_LOOSE), kinds(92, 1000, 2000));
        assertEquals(List.of(Caution.AMPLITUDE_LARGE), kinds(120, 700, 800));
    }

    @Test
    void aMeniscusThatComesLooseIsNamedEvenIfTheTheoryEndsFirst() {
        assertEquals(List.of(Caution.AMPLITUDE_LARGE, Caution.SHAKEN_LOOSE), kinds(100, 1500, 2000));
    }
}
