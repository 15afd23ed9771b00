package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.physics.Cavity;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Method;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.HeldInputs;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.Session;
import gaspocket.study.session.Setting;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A session with the way to solve it.
 *
 * @param exact whether every point of a curve is solved, as for a file, rather than interpolated, as for the screen
 */
public record SolveRequest(
        Session session, SolverOptions options, boolean exact, Overrides overrides, RecentResults recent) {
    public static SolveRequest forScreen(Session session) {
        return new SolveRequest(session, SolverOptions.USUAL, false, Overrides.NONE, new RecentResults());
    }

    public static SolveRequest forFile(Session session) {
        return new SolveRequest(session, SolverOptions.USUAL, true, Overrides.NONE, new RecentResults());
    }

    public int modeCount() {
        return options.modeCount();
    }

    /** The numbers of the modes that the charts show: all that are solved, unless one of them is shown alone. */
    public List<Integer> chartedModes() {
        return aloneOr(
                get(Settings.MODE_ALONE),
                IntStream.range(0, modeCount()).boxed().toList());
    }

    public boolean isModeAlone() {
        return chartedModes().size() < modeCount();
    }

    /** The numbers of the modes whose shapes are shown: those of the charts, unless one shape fills the tab. */
    public List<Integer> shapedModes() {
        return aloneOr(PictureName.SHAPES.indexOf(get(Settings.ENLARGED)), chartedModes());
    }

    private List<Integer> aloneOr(int number, List<Integer> otherwise) {
        return number >= 0 && number < modeCount() ? List.of(number) : otherwise;
    }

    public <T> T get(Setting<T> setting) {
        return session.get(setting);
    }

    public double get(Input input) {
        return session.get(input);
    }

    public Pocket pocket() {
        return session.pocket();
    }

    /** The same way of solving, for another session. */
    public SolveRequest withSession(Session other) {
        return new SolveRequest(other, options, exact, overrides, recent);
    }

    public SolveRequest withOverrides(Overrides other) {
        return new SolveRequest(session, options, exact, other, recent);
    }

    /** This request with one input set as its slider would set it, and with the held inputs put back. */
    public SolveRequest at(Input input, double value) {
        return withSession(
                new HeldInputs(overrides.held()).restore(session.with(input, value), session, List.of(input)));
    }

    /** This request with several inputs set together, and with the held inputs at their present values. */
    public SolveRequest at(Map<Input, Double> values) {
        Map<Input, Double> all = new HashMap<>(values);
        new HeldInputs(overrides.held())
                .besides(List.copyOf(values.keySet()))
                .forEach(held -> all.put(held, get(held)));
        return withSession(session.withInputs(all));
    }

    /** This request with some axes zoomed. Only a map depends on that. */
    public SolveRequest zoomedTo(List<LectureScene.Zoom> zooms) {
        MapOverrides map = overrides.map();
        for (LectureScene.Zoom zoom : zooms) {
            map = map.zoomedTo(zoom.axis(), new Interval(zoom.min(), zoom.max()));
        }
        return withOverrides(overrides.withMap(map));
    }

    /** The derived inputs that keep their values in a fit: those of the command line, and the depth if the session keeps it. */
    public List<Input> heldInFit() {
        return session.keepsDepth() && !overrides.held().contains(Input.DEPTH)
                ? Stream.concat(overrides.held().stream(), Stream.of(Input.DEPTH))
                        .toList()
                : overrides.held();
    }

    /** What its open view asks for, with the options of the command line. */
    public Combination features() {
        return session.features()
                .with(Feature.BESSEL, options.method() == Method.BESSEL)
                .with(Feature.AZIMUTHAL, options.azimuthal() > 0);
    }

    public Solver solver() {
        return options.applyTo(Solver.of(get(Settings.MODEL))
                .withThermal(get(Settings.THERMAL))
                .withRadiation(get(Settings.RADIATION)));
    }

    /** Refuses a model, a method and an azimuthal order that no solver can have together. */
    public void requireCombinableOptions() {
        solver();
    }

    /** The solver, widened if need be to take in one mode. */
    public Solver solverFor(int number) {
        return solver().withModes(Math.max(modeCount(), number + 1));
    }

    /** The solver for the pit within the session's array. */
    public Solver arraySolver() {
        return solver().withArray(get(Settings.ARRAY));
    }

    /** A range of ω, widened by round steps to take in the session's measured sweep as far as a chart can. */
    Interval widenedToSweep(Interval omegas) {
        Measurement measured = get(Settings.MEASUREMENT);
        if (!measured.isSweep()) {
            return omegas;
        }
        DoubleUnaryOperator charted = hertz -> Numbers.clamp(
                hertz / Drive.hertzPerOmega(pocket()), ResponseCurve.WIDEST.min(), ResponseCurve.WIDEST.max());
        return new Interval(
                Math.min(
                        omegas.min(),
                        Numbers.roundDown(charted.applyAsDouble(measured.range().min()), 1, 2, 5)),
                Math.max(
                        omegas.max(),
                        Numbers.roundUp(charted.applyAsDouble(measured.range().max()), 1, 2, 5)));
    }

    /** Everything that decides the physics, as a key for a cache. */
    public PhysicalState physicalState() {
        return physicalStateOf(pocket());
    }

    /** The same for another pocket that is modelled alike. */
    PhysicalState physicalStateOf(Pocket pocket) {
        return new PhysicalState(options, pocket, get(Settings.MODEL), get(Settings.THERMAL), get(Settings.RADIATION));
    }

    /** A pocket and how it is modelled. */
    public record PhysicalState(
            SolverOptions options, Pocket pocket, FlowModel model, boolean thermal, boolean radiation) {}

    /** Whether an input has the same value in this request and another. */
    public Predicate<Input> sharedWith(SolveRequest other) {
        return Stream.of(Input.values())
                .filter(input -> session.agreesWith(other.session, input))
                .toList()::contains;
    }

    /** Whether an input keeps its value while another is varied. */
    public Predicate<Input> unmovedBy(Input varied) {
        return unmovedBy(varied, value -> at(varied, value));
    }

    /** The same while some are varied together. */
    public Predicate<Input> unmovedBy(List<Input> varied) {
        Map<Input, Double> present =
                varied.stream().collect(Collectors.toMap(input -> input, input -> get(input.independent())));
        return varied.stream()
                .map(input -> unmovedBy(input, value -> {
                    Map<Input, Double> values = new HashMap<>(present);
                    values.put(input, value);
                    return at(values);
                }))
                .reduce(input -> true, Predicate::and);
    }

    /** A small step tells, taken to whichever side has a pocket. */
    private Predicate<Input> unmovedBy(Input varied, DoubleFunction<SolveRequest> moved) {
        double value = get(varied) == 0 ? varied.usualRange(session).max() / 100 : get(varied);
        return DoubleStream.of(1.001, 0.999)
                .mapToObj(factor -> Answer.of(() -> sharedWith(moved.apply(factor * value))))
                .flatMap(answer -> answer.value().stream())
                .findFirst()
                .orElse(input -> input != varied);
    }

    /** The model and the pocket, as the phrases of a caption. */
    public List<String> description(Predicate<Input> listed) {
        List<String> phrases = new ArrayList<>(List.of(get(Settings.MODEL).label() + " model"));
        if (options.method() == Method.BESSEL) {
            phrases.add("bessel method");
        }
        options.terms().ifPresent(count -> phrases.add(count + (count == 1 ? " term" : " terms")));
        if (options.azimuthal() > 0) {
            phrases.add("m = " + options.azimuthal());
        }
        if (get(Settings.THERMAL)) {
            phrases.add("heat conduction in " + EnumNames.of(pocket().gas()).replace('-', ' '));
        }
        if (get(Settings.RADIATION)) {
            phrases.add("radiated sound");
        }
        if (pocket().cavity() == Cavity.SPHERE) {
            phrases.add("spherical cavity" + (listed.test(Input.VOLUME) ? " of " + Input.VOLUME.format(session) : ""));
        }
        // An input that varies may have a twin that holds still, as a cylinder keeps its depth while λ varies.
        List<Input> twins =
                session.isSphere() ? List.of(Input.NECK_RATIO) : List.of(Input.DEPTH, Input.VOLUME, Input.NECK_RATIO);
        Input.ofPocket().stream()
                .filter(input -> !input.flag().isEmpty() && input != Input.DEPTH && input != Input.VOLUME)
                .flatMap(input -> Stream.concat(Stream.of(input), twins.stream().filter(input::setsTheSameAs))
                        .filter(listed)
                        .limit(1))
                .filter(input -> !input.isAbsentFrom(session) && !(input == Input.KAPPA && get(Settings.THERMAL)))
                .forEach(input -> phrases.add(input.equation(session)));
        return phrases;
    }
}
