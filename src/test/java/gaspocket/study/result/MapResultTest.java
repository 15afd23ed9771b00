package gaspocket.study.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.MapGrid;
import gaspocket.study.sampling.MovedVolume;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MapResultTest {
    private static final Session SEALED =
            Session.INITIAL.with(Input.SATURATION, 0.8).with(Input.ADVANCING, 130);

    private static Session map(Session session, Input across, Input up) {
        return session.with(Settings.AGAINST, across).with(Settings.AND_AGAINST, Optional.of(up));
    }

    private static MapResult completed(SolveRequest request) {
        MapResult result = MapResult.solve(request);
        while (!result.isComplete()) {
            result = result.refined();
        }
        return result;
    }

    private static MapResult completed(Session session) {
        return completed(SolveRequest.forScreen(session));
    }

    /** With -Dstress.maps=N, so many are tried. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("stress.maps", 6));
    }

    private static Session seededMap(Random random) {
        List<Input> inputs = new ArrayList<>(Input.offeredFor(Input.Use.CHART));
        do {
            Collections.shuffle(inputs, random);
        } while (inputs.get(0).setsTheSameAs(inputs.get(1)));
        Session pit = (inputs.subList(0, 2).contains(Input.TIME) ? SEALED : Session.INITIAL)
                .with(Input.RADIUS, 5e-6 * Math.pow(10, random.nextDouble()))
                .with(Settings.THERMAL, random.nextInt(3) == 0)
                .with(Settings.RADIATION, random.nextInt(3) == 0)
                .with(Settings.MODEL, random.nextInt(4) == 0 ? FlowModel.CLEAN : FlowModel.STOKES)
                .with(Settings.MODE, random.nextInt(3))
                .with(Settings.MAP_COLOUR, List.of(Settings.MapColour.values()).get(random.nextInt(4)));
        return map(pit, inputs.get(0), inputs.get(1));
    }

    /** The pocket at a point, made as the flags of a command make it, and solved through the API. */
    private static Answer<Double> solved(Session session, MapInputs inputs, double x, double y) {
        return Answer.of(() -> {
            SolveRequest point = SolveRequest.forFile(inputs.startOf(session).withInputs(inputs.point(x, y)));
            Mode mode = Resonances.requireRinging(point.solver().mode(point.pocket(), session.get(Settings.MODE)));
            return switch (session.get(Settings.MAP_COLOUR)) {
                case FREQUENCY -> mode.frequency();
                case DAMPING -> mode.damping();
                case QUALITY -> mode.quality();
                case VOLUME -> new MovedVolume(SampledShape.of(mode)).share();
            };
        });
    }

    /** Every node is tried with -Dstress.maps, and otherwise every eleventh. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyCellOfASeededMapAgreesWithASolveToOnePerCent(int seed) {
        Session session = seededMap(new Random(seed * 7919L));
        MapResult result = completed(session);
        MapGrid grid = result.grid();
        int side = grid.cells() + 1;
        int stride = System.getProperty("stress.maps") == null ? 11 : 1;
        double[] errors = IntStream.range(0, side * side)
                .filter(index -> index % stride == 0)
                .parallel()
                .mapToDouble(index -> {
                    int column = index % side;
                    int row = index / side;
                    Optional<Double> exact = solved(
                                    session,
                                    result.mapped().inputs(),
                                    result.axes().across().valueAt((double) column / grid.cells()),
                                    result.axes().up().valueAt((double) row / grid.cells()))
                            .value();
                    MapGrid.Node node = grid.at(column, row);
                    if (exact.isPresent() == node.missing().isPresent()) {
                        return Double.POSITIVE_INFINITY;
                    }
                    return exact.map(value -> Math.abs(
                                    node.level() - (result.mapped().isLogarithmic() ? Math.log(value) : value)))
                            .orElse(0.0);
                })
                .toArray();
        String name = result.mapped().inputs() + ", " + result.mapped().colour() + " of mode "
                + result.mapped().number();
        assertEquals(0, Arrays.stream(errors).max().orElseThrow(), 0.01, name);
    }

    @Test
    void overPAndOhTheLabelJumpsAlongOneOhFromWhereThePlateauStarts() {
        MapResult result = completed(map(Session.INITIAL, Input.P, Input.OH));
        List<MapGrid.Edge> jumps = result.grid().jumps();
        assertEquals(1, jumps.stream().map(MapGrid.Edge::row).distinct().count());
        assertEquals(0.24, result.axes().up().valueAt((jumps.get(0).row() + 0.5) / 128), 0.01);
        assertEquals(90, result.axes().across().valueAt(jumps.get(0).column() / 128.0), 15);
        assertEquals(129 - jumps.get(0).column(), jumps.size());

        assertEquals(
                List.of(),
                completed(map(Session.INITIAL.with(Settings.MODEL, FlowModel.POTENTIAL), Input.P, Input.OH))
                        .grid()
                        .jumps());
    }

    @ParameterizedTest
    @CsvSource({
        "RADIUS, DEPTH, 31e-6, 7e-6",
        "P, OH, 333, 0.2",
        "OH, RADIUS, 0.1, 47e-6",
        "VOLUME, RADIUS, 1e-13, 21e-6",
        "NECK, RADIUS, 3e-6, 9e-6",
        "TIME, PRESSURE, 0.3, 103e3",
        "BULGE, TIME, 10, 0.1"
    })
    void theCursorMovesWithNoNewMap(Input across, Input up, double x, double y) {
        for (boolean keepsDepth : List.of(false, true)) {
            Session session = map(SEALED.with(Settings.RADIUS_KEEPS_DEPTH, keepsDepth), across, up);
            SolveRequest request = SolveRequest.forScreen(session);
            MapResult before = MapResult.solve(request);
            MapInputs inputs = MapInputs.of(session);
            Session moved = inputs.moved(session, x, y);
            assertEquals(x, moved.get(inputs.across()), 1e-12 * x);
            assertEquals(y, moved.get(inputs.up()), 1e-12 * y);
            assertSame(
                    before.grid(), MapResult.solve(request.withSession(moved)).grid());
            assertNotSame(
                    before.grid(),
                    MapResult.solve(request.withSession(moved.with(Input.SURFACE_TENSION, 0.07)))
                            .grid());
        }
    }

    @Test
    void aSlopeIsWhatAStepOfThatInputAloneWouldChange() {
        MapResult result = MapResult.solve(SolveRequest.forScreen(map(Session.INITIAL, Input.RADIUS, Input.DEPTH)));
        MappedMode mapped = result.mapped();
        double perRadius =
                (mapped.at(15.2e-6, 15e-6).orThrow() - mapped.at(14.8e-6, 15e-6).orThrow()) / 0.4e-6;
        double perDepth =
                (mapped.at(15e-6, 15.2e-6).orThrow() - mapped.at(15e-6, 14.8e-6).orThrow()) / 0.4e-6;
        assertEquals(1, result.slopes().get(0).perUnit().orElseThrow() / perRadius, 2e-3);
        assertEquals(1, result.slopes().get(1).perUnit().orElseThrow() / perDepth, 2e-3);
    }

    @Test
    void aSlopeIsGivenAtTheEndOfARangeAndThroughFlatButNotAtAJump() {
        for (Session session : List.of(
                map(Session.INITIAL.with(Input.OH, 1), Input.P, Input.OH),
                map(Session.INITIAL, Input.P, Input.BULGE))) {
            assertTrue(MapResult.solve(SolveRequest.forScreen(session))
                    .slopes()
                    .get(1)
                    .perUnit()
                    .isPresent());
        }
        Session stiff = map(Session.INITIAL.with(Input.P, 3000), Input.P, Input.OH);
        MappedMode mapped = MapResult.solve(SolveRequest.forScreen(stiff)).mapped();
        double below = 0.2;
        double above = 0.3;
        while (above - below > 1e-5) {
            double middle = (below + above) / 2;
            boolean onPlateau = mapped.at(3000, middle).orThrow() < 3e5;
            below = onPlateau ? middle : below;
            above = onPlateau ? above : middle;
        }
        List<MapSlope> slopes = MapResult.solve(SolveRequest.forScreen(stiff.with(Input.OH, below)))
                .slopes();
        assertEquals(
                List.of(true, false),
                slopes.stream().map(slope -> slope.perUnit().isPresent()).toList());
    }

    @Test
    void aZoomIsSolvedOverWhatItShows() {
        SolveRequest request = SolveRequest.forScreen(map(Session.INITIAL, Input.RADIUS, Input.DEPTH));
        MapResult zoomed =
                MapResult.solve(request.zoomedTo(List.of(new LectureScene.Zoom("depth_m", 1e-5, 4e-5, true))));
        assertEquals(MapAxes.of(request), zoomed.axes());
        assertEquals(new Interval(1e-5, 4e-5), zoomed.solvedOver().up().range());
        assertEquals(zoomed.axes().across(), zoomed.solvedOver().across());
    }

    @Test
    void eachHatchedRegionHasItsReason() {
        MapResult result = completed(map(Session.INITIAL.with(Settings.MODEL, FlowModel.MODIFIED), Input.P, Input.OH));
        assertTrue(result.sampled().regions().stream()
                .anyMatch(region -> region.reason().is(Refusal.OH_TOO_HIGH)
                        && result.axes().up().valueAt(region.row() / 128.0) > 0.5));
        Matcher quoted = Pattern.compile("and Oh = ([\\d.]+): Oh must be at most 0.5 .*, not ([\\d.]+)\\.")
                .matcher(String.join("\n", Sentences.of(result)));
        assertTrue(quoted.find());
        assertEquals(quoted.group(1), quoted.group(2));
        assertEquals(
                result.sampled().regions().size(),
                Sentences.of(result.remarksOnCharts()).stream()
                        .filter(note -> note.contains("hatched"))
                        .count());
    }

    @Test
    void twoInputsThatSetTheSameThingAreRefused() {
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class, () -> completed(map(Session.INITIAL, Input.DEPTH, Input.VOLUME)));
        assertTrue(Reason.behind(refusal).is(Refusal.INPUTS_SET_THE_SAME));
    }
}
