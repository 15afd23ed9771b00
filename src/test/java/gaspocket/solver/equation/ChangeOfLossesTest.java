package gaspocket.solver.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.NotCombinableException;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Liquid;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.solver.Limits;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class ChangeOfLossesTest {
    private static final Solver PLAIN = Solver.of(FlowModel.STOKES).withModes(Limits.MAX_MODES);

    @Test
    void aFollowedRootIsOneOfTheLossyModesAndNoTwoEndOnTheSame() {
        Random random = new Random(39);
        for (int i = 0; i < 12; i++) {
            Pocket pocket = Pocket.DEFAULT
                    .with(Parameter.RADIUS, 5e-6 * Math.pow(40, random.nextDouble()))
                    .with(Parameter.KAPPA, random.nextBoolean() ? 1 : 1.4)
                    .with(Parameter.BULGE, random.nextBoolean() ? 0 : 30);
            Solver lossy = PLAIN.withThermal(true).withRadiation(random.nextBoolean());
            List<Mode> ends = lossy.modes(pocket);
            Set<Integer> reached = new HashSet<>();
            for (Mode mode : PLAIN.modes(pocket).subList(0, 5)) {
                Complex zeta = lossy.follow(mode).orElseThrow();
                Mode nearest = Collections.min(
                        ends,
                        Comparator.comparingDouble(
                                end -> Reference.zeta(end).subtract(zeta).abs()));
                Reference.assertRelative(Reference.zeta(nearest), zeta, 1e-5);
                assertTrue(reached.add(nearest.number()), pocket.toString());
            }
        }
    }

    @Test
    void withTheSameLossesARootStaysWhereItIs() {
        Mode mode = PLAIN.mode(Pocket.DEFAULT, 1);
        assertEquals(Optional.of(Reference.zeta(mode)), PLAIN.follow(mode));
    }

    @Test
    void anOverdampedModeLeadsNowhereAndAnotherModelIsRefused() {
        Mode overdamped = PLAIN.mode(Pocket.DEFAULT.with(Parameter.OH, 1), 2);
        assertEquals(Optional.empty(), PLAIN.withThermal(true).follow(overdamped));
        assertThrows(
                NotCombinableException.class, () -> Solver.of(FlowModel.CLEAN).follow(PLAIN.mode(Pocket.DEFAULT, 0)));
    }

    @Test
    void theModeOfTheSameNumberMayBeAnother() {
        Pocket pocket = Pocket.DEFAULT
                .with(Liquid.ETHANOL)
                .with(Parameter.RADIUS, 300e-6)
                .with(Parameter.LAMBDA, 5);
        Solver heated = PLAIN.withThermal(true);
        Reference.assertRelative(
                Reference.zeta(heated.mode(pocket, 6)),
                heated.follow(PLAIN.mode(pocket, 4)).orElseThrow(),
                1e-6);
    }
}
