package gaspocket.physics;

import static gaspocket.physics.Parameter.ADVANCING;
import static gaspocket.physics.Parameter.BULGE;
import static gaspocket.physics.Parameter.LAMBDA;
import static gaspocket.physics.Parameter.NECK;
import static gaspocket.physics.Parameter.PRESSURE;
import static gaspocket.physics.Parameter.RADIUS;
import static gaspocket.physics.Parameter.RECEDING;
import static gaspocket.physics.Parameter.SATURATION;
import static gaspocket.physics.Parameter.SEALED_AT;
import static gaspocket.physics.Parameter.TIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.errors.OutOfRangeException;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class SealedPocketTest {
    private static final Solver STOKES = Solver.of(FlowModel.STOKES);
    private static final Pocket SEALED = Pocket.DEFAULT.with(SEALED_AT, 1e5);

    private final Random random = new Random(Long.getLong("stress.seed", 41));

    private static Pocket sealed(Reference.Row row) {
        return Pocket.DEFAULT
                .with(RADIUS, row.number("radius_m"))
                .with(LAMBDA, row.number("lambda"))
                .with(BULGE, row.number("filled_deg"))
                .with(SEALED_AT, row.number("sealed_at_pa"))
                .with(PRESSURE, row.number("pressure_pa"));
    }

    @Test
    void theBulgeAndModeZeroAtAnotherPressureAreThoseOfTheTable() throws IOException {
        for (Reference.Row row : Reference.table("sealed")) {
            Mode mode = STOKES.mode(sealed(row), 0);
            assertEquals(row.number("bulge_deg"), mode.pocket().get(BULGE), 0.001);
            Reference.assertRelative(
                    new Complex(row.number("damping_per_s"), 2 * Math.PI * row.number("frequency_hz")),
                    new Complex(mode.damping(), 2 * Math.PI * mode.frequency()),
                    5e-4);
        }
    }

    @Test
    void theDepinningPressureIsThatOfTheTable() throws IOException {
        for (Reference.Row row : Reference.table("depinning")) {
            Pocket pocket = Pocket.DEFAULT
                    .with(RADIUS, row.number("radius_m"))
                    .with(LAMBDA, row.number("lambda"))
                    .with(BULGE, row.number("bulge_deg"))
                    .with(NECK, row.number("neck_m"))
                    .with(ADVANCING, row.number("advancing_deg"))
                    .with(RECEDING, row.number("receding_deg"));
            double found =
                    STOKES.responseAtHertz(pocket, row.number("frequency_hz")).depinningPressure();
            assertEquals(1, found / row.number("depinning_pa"), 0.02);
        }
    }

    @Test
    void theBulgeAgainstTimeIsThatOfTheTable() throws IOException {
        for (Reference.Row row : Reference.table("dissolving")) {
            Pocket pocket = sealed(row)
                    .with(EnumNames.parse(Gas.class, "gas", row.cells().get("gas")))
                    .with(NECK, row.number("neck_m"))
                    .with(SATURATION, row.number("saturation"))
                    .with(TIME, row.number("time_s"));
            assertEquals(row.number("bulge_deg"), pocket.get(BULGE), 0.05);
        }
    }

    private Pocket anyOpenPocket() {
        return Pocket.DEFAULT
                .with(RADIUS, 2e-6 * Math.pow(200, random.nextDouble()))
                .with(LAMBDA, 0.01 * Math.pow(200, random.nextDouble()))
                .with(Parameter.KAPPA, 1 + 0.4 * random.nextDouble())
                .with(Parameter.NECK_RATIO, random.nextBoolean() ? 0 : 0.1 + 5 * random.nextDouble())
                .with(PRESSURE, 8e4 + 2e5 * random.nextDouble())
                .with(BULGE, random.nextBoolean() ? 0 : 80 * random.nextDouble() - 40);
    }

    /** Its pressure times its volume, from the geometry of a spherical cap. */
    private static double gasIn(Pocket pocket) {
        double radius = pocket.get(RADIUS);
        double height = radius * pocket.capHeight();
        return pocket.gasPressure()
                * (pocket.get(Parameter.VOLUME) + Math.PI * height * (3 * radius * radius + height * height) / 6);
    }

    @Test
    void theGasIsConservedAtEveryPressureOfItsRange() {
        for (int trial = 0; trial < 300; trial++) {
            Pocket open = anyOpenPocket();
            Pocket sealed = open.with(SEALED_AT, open.get(PRESSURE));
            double least = PRESSURE.usualLeast(sealed);
            double most = PRESSURE.usualMost(sealed);
            for (double pressure : new double[] {least, most, least + random.nextDouble() * (most - least)}) {
                Pocket moved = sealed.with(PRESSURE, pressure);
                assertEquals(1, gasIn(moved) / gasIn(open), 1e-11, moved::toString);
                assertTrue(moved.gasStiffness() > 0);
            }
            assertThrows(OutOfRangeException.class, sealed.with(PRESSURE, 1.000001 * most)::gasStiffness);
        }
    }

    @Test
    void sealingAtThePresentPressureChangesNothingAndOpeningUndoesIt() {
        for (int trial = 0; trial < 20; trial++) {
            Pocket open = anyOpenPocket();
            Pocket sealed = open.with(SEALED_AT, open.get(PRESSURE));
            Solver solver = STOKES.withThermal(random.nextBoolean());
            assertEquals(Reference.zeta(solver.mode(open, 0)), Reference.zeta(solver.mode(sealed, 0)));
            assertEquals(
                    open.get(BULGE),
                    sealed.with(Parameter.P, open.get(Parameter.P)).get(BULGE));
            assertEquals(open, sealed.with(SEALED_AT, Double.NaN));
        }
    }

    @Test
    void aLongTimeEndsAtTheAngleOfRestAndTheBulgeNeverTurnsBack() {
        for (int trial = 0; trial < 100; trial++) {
            Pocket open = anyOpenPocket();
            double atRest = 90 * random.nextDouble() - 45;
            double capillary = 2 * open.get(Parameter.SURFACE_TENSION) / open.get(RADIUS);
            Pocket pocket =
                    open.with(SATURATION, 1 + capillary * Math.sin(Math.toRadians(atRest)) / open.get(PRESSURE));
            Life life = pocket.life();
            assertTrue(life.comesToRest(), pocket::toString);
            assertEquals(atRest, life.finalBulge(), 1e-7);
            assertEquals(atRest, pocket.with(TIME, 2 * life.seconds()).get(BULGE), 1e-3);
            assertEquals(atRest, pocket.with(TIME, 1e3 * life.seconds()).get(BULGE), 1e-7);
            double left = Double.POSITIVE_INFINITY;
            for (int step = 0; step <= 10; step++) {
                double next =
                        Math.abs(pocket.with(TIME, step * life.seconds() / 10).get(BULGE) - atRest);
                assertTrue(next < left, pocket::toString);
                left = next;
            }
        }
    }

    @Test
    void aPocketExistsToTheEndOfItsLifeAndNoLonger() {
        for (int trial = 0; trial < 100; trial++) {
            Pocket pocket = anyOpenPocket()
                    .with(ADVANCING, 135)
                    .with(RECEDING, 45)
                    .with(SATURATION, random.nextBoolean() ? 0 : 3);
            Life life = pocket.life();
            assertFalse(life.comesToRest(), pocket::toString);
            assertEquals(life.finalBulge(), pocket.with(TIME, life.seconds()).get(BULGE), 1e-6);
            assertTrue(pocket.with(TIME, life.seconds()).gasStiffness() > 0);
            assertThrows(OutOfRangeException.class, pocket.with(TIME, 1.0001 * life.seconds())::gasStiffness);
        }
    }

    @Test
    void settingTheBulgeSealsThePitAfreshAndOpeningKeepsTheMeniscus() {
        Pocket aged = SEALED.with(PRESSURE, 1.2e5).with(SATURATION, 0.8).with(TIME, 1);
        Pocket refilled = aged.with(BULGE, 10);
        assertEquals(
                List.of(10.0, 1.2e5, 0.0),
                Stream.of(BULGE, SEALED_AT, TIME).map(refilled::get).toList());
        assertEquals(
                aged.get(BULGE),
                aged.with(SEALED_AT, Double.NaN).with(PRESSURE, 3e5).get(BULGE));
    }

    @Test
    void aPocketThatDoesNotExistStillPrints() {
        assertTrue(SEALED.with(PRESSURE, 1e6).toString().contains("Pressure when sealed = 100 kPa"));
    }

    @Test
    void aSlowSoundShakesTheMeniscusLooseWhereASmallChangeOfPressureWould() {
        Pocket pocket = SEALED.with(ADVANCING, 90.01);
        double depinning = STOKES.response(pocket, 0).depinningPressure();
        assertEquals(-0.0099, pocket.with(PRESSURE, 1e5 + 0.99 * depinning).get(BULGE), 1e-6);
    }

    @Test
    void inAnArrayThePitThatSwingsMostComesLooseFirst() {
        Pocket pocket = Pocket.DEFAULT.with(ADVANCING, 110);
        Response alone = STOKES.responseAtHertz(pocket, 9e4);
        Response row = STOKES.withArray(PitArray.of(1, 3, 45e-6, false)).responseAtHertz(pocket, 9e4);
        double most = Math.max(
                row.shape(0, 0).volumeChange().abs(),
                row.shape(0, 1).volumeChange().abs());
        assertEquals(
                alone.shape().volumeChange().abs() / most, row.depinningPressure() / alone.depinningPressure(), 1e-9);
    }

    @Test
    void soundAboveTheDepinningPressureIsWarnedOfInTheResponseAndTheStreaming() {
        Streaming streaming = STOKES.streamingAtHertz(Pocket.DEFAULT.with(ADVANCING, 92), 116e3);
        assertEquals(List.of(), streaming.response().warnings(200));
        for (List<String> warnings : List.of(streaming.response().warnings(300), streaming.warnings(300))) {
            assertEquals(
                    List.of(
                            "This sound shakes the meniscus off its rim, which holds up to a sound pressure of 240 Pa."),
                    warnings);
        }
    }

    @Test
    void aDesignKeepsTheGasAndStaysOnTheRim() {
        Pocket pressed = SEALED.with(PRESSURE, 1.1e5).with(ADVANCING, 110);
        Pocket found = STOKES.design(pressed, Parameter.DEPTH, 0, 1.1e5).pocket();
        assertEquals(1, gasIn(found) / gasIn(found.with(PRESSURE, 1e5)), 1e-12);
        assertTrue(found.get(BULGE) < pressed.get(BULGE));
        assertThrows(OutOfRangeException.class, () -> STOKES.design(pressed, Parameter.DEPTH, 0, 9e4));
        assertTrue(STOKES.design(pressed.with(ADVANCING, Double.NaN), Parameter.DEPTH, 0, 9e4)
                        .pocket()
                        .get(BULGE)
                < -20);
    }

    @Test
    void frequenciesAgainstPressureGiveTheDepthAndTheBulgeWithWhichItWasSealed() {
        Pocket truth =
                Pocket.DEFAULT.with(Parameter.DEPTH, 22e-6).with(BULGE, 12).with(SEALED_AT, 1e5);
        List<MeasuredPoint> points = DoubleStream.of(85e3, 92e3, 1e5, 108e3, 115e3, 122e3, 130e3)
                .mapToObj(pressure -> new MeasuredPoint(
                        pressure, STOKES.mode(truth.with(PRESSURE, pressure), 0).frequency(), 0))
                .toList();
        FitResult fit = Fit.ofFrequencies(points, PRESSURE, 0)
                .varying(BULGE, Parameter.DEPTH)
                .solve(STOKES, SEALED.with(PRESSURE, 1.05e5));
        assertEquals(12, fit.estimate(BULGE).value(), 0.01);
        assertEquals(22e-6, fit.estimate(Parameter.DEPTH).value(), 1e-8);
        assertEquals(1e5, fit.pocket().get(SEALED_AT));
    }
}
