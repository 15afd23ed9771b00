package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.numerics.Interval;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.MapGrid;
import gaspocket.study.sampling.MapSampler;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Settings;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One mode over two inputs, and that mode at the cursor.
 *
 * @param axes as they are with no zoom
 * @param solvedOver the parts of them that the map covers
 * @param slopes at the cursor, for each input
 */
public record MapResult(
        MappedMode mapped, MapAxes axes, MapAxes solvedOver, Sampled sampled, Answer<Mode> mode, List<MapSlope> slopes)
        implements Solved {
    /** The cursor is no part of it. */
    record Key(
            SolveRequest.PhysicalState anchor,
            MapAxes axes,
            List<Input> held,
            boolean keepsDepth,
            int mode,
            Settings.MapColour colour,
            boolean physical) {}

    /**
     * A map as far as it has been sampled.
     *
     * @param regions where it has no value
     * @param levels those of its nodes
     */
    public record Sampled(MapSampler sampler, List<MapGrid.Region> regions, Interval levels) {
        static Sampled of(MapSampler sampler) {
            DoubleSummaryStatistics levels = sampler.grid().levels();
            return new Sampled(
                    sampler,
                    sampler.grid().regions(),
                    levels.getCount() > 0
                            ? new Interval(levels.getMin(), levels.getMax())
                            : new Interval(Double.NaN, Double.NaN));
        }

        Sampled refined() {
            MapSampler next = sampler.refined();
            return next.grid().equals(sampler.grid()) ? new Sampled(next, regions, levels) : of(next);
        }

        public boolean hasValues() {
            return !Double.isNaN(levels.min());
        }
    }

    /** With as much of the map as is known, or else with its first pass. */
    public static MapResult solve(SolveRequest request) {
        MapInputs inputs = MapInputs.of(request.session());
        if (inputs.hasTime()) {
            SealedPit.requireSaturation(request.session());
        }
        MappedMode mapped = new MappedMode(request, inputs);
        MapAxes axes = MapAxes.of(request);
        MapAxes over = axes.zoomedTo(request.overrides().map().zooms());
        Sampled sampled = request.recent()
                .maps
                .get(
                        keyOf(request, over),
                        missing -> Sampled.of(MapSampler.coarse((across, up) -> mapped.nodeAt(
                                over.across().valueAt(across), over.up().valueAt(up)))));
        Answer<Mode> mode = Answer.of(() -> {
            request.features().require();
            return mapped.modeOf(request);
        });
        List<MapSlope> slopes = Stream.of(axes.across(), axes.up())
                .map(axis -> MapSlope.of(mapped, axis))
                .toList();
        return new MapResult(mapped, axes, over, sampled, mode, slopes);
    }

    private static Key keyOf(SolveRequest request, MapAxes over) {
        return new Key(
                MapAxes.anchor(request).physicalState(),
                over,
                request.overrides().held(),
                request.session().keepsDepth(),
                request.get(Settings.MODE),
                request.get(Settings.MAP_COLOUR),
                request.get(Settings.PHYSICAL_UNITS));
    }

    /** This result with one more step of its map solved. */
    public MapResult refined() {
        Sampled next = sampled.refined();
        request().recent().maps.put(keyOf(request(), solvedOver), next);
        return new MapResult(mapped, axes, solvedOver, next, mode, slopes);
    }

    @Override
    public SolveRequest request() {
        return mapped.request();
    }

    @Override
    public boolean isComplete() {
        return sampled.sampler.isComplete();
    }

    public MapGrid grid() {
        return sampled.sampler.grid();
    }

    /** The map's number at the cursor. */
    public Answer<Double> value() {
        return mode.map(mapped::of);
    }

    /** Refuses a map that has no value anywhere. */
    public void requireValues() {
        if (!sampled.hasValues()) {
            throw value().refusal().orElse(sampled.regions.get(0).reason()).exception();
        }
    }

    /** The phrases of a caption, for what is the same all over the map. */
    public List<String> description() {
        SolveRequest start =
                request().withSession(mapped.inputs().startOf(request().session()));
        return start.description(start.unmovedBy(mapped.inputs().both()));
    }

    @Override
    public Optional<Reason> refusal() {
        return mode.refusal();
    }

    @Override
    public List<Remark> remarks() {
        return Remark.warnings(
                mode.value().map(solved -> Reason.behind(solved.warnings())).orElse(List.of()));
    }

    /** They wait for the whole map, or they would come and go with every step of a drag. */
    @Override
    public List<Remark> remarksOnCharts() {
        return isComplete() ? sampled.regions.stream().map(this::remarkOn).toList() : List.of();
    }

    /** A node that was not solved has the reason of a neighbour, with that one's numbers, so the point that is quoted is solved here. */
    private Remark remarkOn(MapGrid.Region region) {
        double x = solvedOver.across().valueAt((double) region.column() / grid().cells());
        double y = solvedOver.up().valueAt((double) region.row() / grid().cells());
        List<String> place = List.of(
                mapped.inputs().across().equation(x), mapped.inputs().up().equation(y));
        return Remark.leftOut(Note.GAP.of(
                "Values are missing",
                Note.HATCHED_AS_AT.of(place),
                mapped.at(x, y).refusal().orElse(region.reason())));
    }
}
