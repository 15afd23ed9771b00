package gaspocket.figure.handout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.figure.modes.VolumeGauge;
import gaspocket.figure.pit.CrossSection;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Typography;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HandoutSceneTest {
    private static HandoutScene scene(Session state, LectureScene.Zoom... zooms) {
        return HandoutScene.of(
                new LectureScene("", state, List.of(zooms), false), SolveRequest.forFile(Session.INITIAL));
    }

    private static List<String> labels(HandoutScene scene) {
        return scene.slider().orElseThrow().stops().stream()
                .map(SceneSlider.Stop::label)
                .toList();
    }

    @Test
    void theStopsAreRoundNumbersAndEachIsSolvedWhereItsLabelSays() {
        HandoutScene scene = scene(Session.INITIAL);
        assertTrue(labels(scene).containsAll(List.of("P = 1", "P = 10", "P = 100", "P = 1000", "P = 10000")));
        for (SceneSlider.Stop stop : scene.slider().orElseThrow().stops()) {
            Pocket pocket = Pocket.DEFAULT.with(
                    Parameter.P, Double.parseDouble(stop.label().substring(4)));
            assertEquals(
                    Solver.of(FlowModel.STOKES).mode(pocket, 1).frequency(),
                    stop.view().motions().get(1).frequency(),
                    1e-3);
        }
        assertTrue(scene.parameters().stream().noneMatch(phrase -> phrase.startsWith("P =")));
    }

    @Test
    void theSliderCoversTheZoomedRange() {
        List<String> labels = labels(scene(Session.INITIAL, new LectureScene.Zoom("P", 200, 210, true)));
        assertEquals(List.of("P = 200", "P = 210"), List.of(labels.get(0), labels.get(labels.size() - 1)));
        assertEquals(101, labels.stream().distinct().count());
    }

    @Test
    void eachFreeModeIsAStopOfTheDrive() {
        HandoutScene scene = scene(Session.INITIAL.with(Settings.TAB, Settings.Tab.RESPONSE));
        assertTrue(
                labels(scene).stream().map(Typography::plain).toList().containsAll(List.of("116.1 kHz", "251.6 kHz")));
    }

    @Test
    void aSceneThatIsRefusedGivesTheReasonAndCanStillSlideToAnAnswer() {
        HandoutScene scene = scene(Session.INITIAL.with(Input.OH, 5).with(Settings.AGAINST, Input.OH));
        SceneSlider slider = scene.slider().orElseThrow();
        assertTrue(slider.own().reading().contains("Oh must be"), slider.own().reading());
        assertTrue(slider.stops().get(0).reading().contains("Mode 2"));
    }

    @ParameterizedTest
    @CsvSource({"DAMPING, Mode 0", "GAS_SHARE, Chart of gas"})
    void aPhoneShowsTheShapesUnderTheFirstChartUnlessASecondWasChosen(Settings.RightChart chart, String third) {
        List<Tile> onPhone = scene(Session.INITIAL.with(Settings.RIGHT_CHART, chart)).tiles().stream()
                .filter(tile -> tile.place().onPhone())
                .toList();
        assertTrue(onPhone.get(2).own().figure().description().startsWith(third));
    }

    @Test
    void theCrossSectionPlaysAndTheSurfaceBesideItDoesNot() {
        List<Tile> playing = scene(Session.INITIAL.with(Settings.TAB, Settings.Tab.PIT)).tiles().stream()
                .filter(tile -> !tile.frames().isEmpty())
                .toList();
        assertFalse(playing.isEmpty());
        assertTrue(playing.stream()
                .allMatch(tile -> (tile.own().figure() instanceof CrossSection
                                || tile.own().figure() instanceof VolumeGauge)
                        && tile.loopSeconds() == 2));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"JET", "STREAMING"})
    void everyTileIsDescribedAndAPhoneShowsAllThatAStageDoes(FigureName figure) {
        List<Tile> tiles = scene(figure.shownIn(Session.forNewWindow())).tiles();
        assertTrue(tiles.stream()
                .allMatch(tile -> tile.own().figure().description().endsWith(".")));
        assertEquals(
                descriptions(tiles, place -> place.onStage().isPresent()), descriptions(tiles, TilePlace::onPhone));
        assertTrue(tiles.stream()
                .allMatch(tile -> !tile.place().onPhone() || tile.place().size().width() < 420));
    }

    private static List<String> descriptions(List<Tile> tiles, Predicate<TilePlace> shown) {
        return tiles.stream()
                .filter(tile -> shown.test(tile.place()))
                .map(tile -> tile.own().figure().description())
                .sorted()
                .toList();
    }

    @Test
    void aTracedSceneHasItsChartsAsKeptAndCompleteAndNeitherMarksAPlateau() {
        List<Tile.Trace> traces = scene(Session.INITIAL.withTraceUpToCursor()).tiles().stream()
                .flatMap(tile -> tile.trace().stream())
                .toList();
        assertFalse(traces.isEmpty());
        for (Tile.Trace trace : traces) {
            assertTrue(trace.kept().data(Map.of()).stream().allMatch(point -> point.x() < 21));
            assertTrue(trace.complete().data(Map.of()).stream().anyMatch(point -> point.x() == 1e4));
            assertFalse(trace.complete().description().contains("plateau"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MODES, FREQUENCY, -1",
        "MODES, SHAPE_2, -1",
        "MODES, NONE, 1",
        "RESPONSE, PHASE, -1",
        "RESPONSE, FORCED_SHAPE, -1"
    })
    void aPhoneShowsAllThatAStageDoesOfOneThingAtATime(FigureName figure, PictureName picture, int alone) {
        List<Tile> tiles = scene(
                        figure.shownIn(Session.INITIAL).withModeAlone(alone).with(Settings.ENLARGED, picture))
                .tiles();
        assertEquals(
                descriptions(tiles, place -> place.onStage().isPresent()), descriptions(tiles, TilePlace::onPhone));
    }

    @Test
    void theSliderOfALifeEndsWithIt() {
        HandoutScene scene = scene(Session.INITIAL
                .with(Input.ADVANCING, 110)
                .with(Input.SATURATION, 0.8)
                .with(Settings.AGAINST, Input.TIME));
        List<String> labels = labels(scene);
        assertTrue(Typography.plain(labels.get(labels.size() - 1)).startsWith("t = 2.7"), labels::toString);
    }
}
