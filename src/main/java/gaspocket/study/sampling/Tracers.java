package gaspocket.study.sampling;

import gaspocket.solver.streaming.MeanFlow;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.solver.streaming.Streamline;
import gaspocket.solver.streaming.StreamlineMesh;
import gaspocket.study.session.Cap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The tracers and the faint streamlines of one pattern. Each tracer lives for one loop, and is then born again where it began, so the
 * picture repeats exactly. The seed is fixed, so the window and every export show the same ones.
 */
public final class Tracers {
    /** The half-width and the height above the wall that are filled, in mouth radii. */
    public static final double HALF_WIDTH = 3.2;

    public static final double HEIGHT = 4;

    /** How long a streak is, as a share of the loop. Set by eye. */
    public static final double EXPOSURE = 0.05;

    /** For each square radius of the picture. */
    private static final double DENSITY = 75;

    /** How far, in mouth radii, one of the faster tracers goes in a loop. */
    private static final double JOURNEY = 9;

    /** Of the streamlines, as shares of the strongest vortex's ψ. */
    private static final double[] LEVELS = {0.01, 0.04, 0.1, 0.2, 0.34, 0.5, 0.68, 0.86};

    private final StreamingPattern pattern;
    private final Cap cap;
    private final List<Tracer> tracers = new ArrayList<>();
    private final List<Streamline> streamlines = new ArrayList<>();
    private final double loopTime;

    /**
     * One tracer.
     *
     * @param side −1 on the left of the axis, and +1 on the right
     * @param age at the start of the loop, as a share of it. At the age 0 its streak's tail is at its seed
     */
    public record Tracer(Streamline path, int side, double age) {}

    public Tracers(StreamingPattern pattern, Cap cap) {
        this.pattern = pattern;
        this.cap = cap;
        StreamlineMesh mesh = pattern.mesh();
        double bottom = Math.min(0, cap.height());
        double height = HEIGHT + cap.drawnNeck() - bottom;
        Random random = new Random(1);
        List<MeanFlow.Value> seeds = IntStream.range(0, (int) (DENSITY * 2 * HALF_WIDTH * height))
                .boxed()
                .flatMap(n -> pattern
                        .flow()
                        .at(HALF_WIDTH * random.nextDouble(), cap.aboveWall(bottom + height * random.nextDouble()))
                        .stream())
                .toList();
        loopTime = JOURNEY
                / seeds.stream().mapToDouble(MeanFlow.Value::speed).sorted().toArray()[seeds.size() * 96 / 100];
        for (MeanFlow.Value seed : seeds) {
            int side = random.nextBoolean() ? 1 : -1;
            double age = random.nextDouble();
            mesh.through(seed.r(), seed.z(), (1 + EXPOSURE) * loopTime)
                    .ifPresent(path -> tracers.add(new Tracer(path, side, age)));
        }
        double strongest = Math.abs(pattern.vortex().psi());
        for (double level : LEVELS) {
            streamlines.addAll(mesh.atLevel(level * strongest));
            streamlines.addAll(mesh.atLevel(-level * strongest));
        }
    }

    public Cap cap() {
        return cap;
    }

    public List<Tracer> all() {
        return Collections.unmodifiableList(tracers);
    }

    public List<Streamline> streamlines() {
        return Collections.unmodifiableList(streamlines);
    }

    /** The length of a loop, in the time of the paths. */
    public double loopTime() {
        return loopTime;
    }

    /** The pattern's own jet, by which it is scaled to a pocket's. */
    public double jet() {
        return pattern.jet().axial();
    }

    /** The paths of a drop of dye that is let go at a point: a small disc, evenly filled along a sunflower's spiral. */
    public List<Streamline> dye(double r, double z) {
        int grains = 260;
        return IntStream.range(0, grains)
                .boxed()
                .flatMap(n -> {
                    double distance = 0.09 * Math.sqrt((n + 0.5) / grains);
                    double turn = n * Math.PI * (3 - Math.sqrt(5));
                    return pattern
                            .mesh()
                            .through(Math.abs(r + distance * Math.cos(turn)), z + distance * Math.sin(turn))
                            .stream();
                })
                .toList();
    }
}
