package gaspocket.study.result;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.rules.Input;
import gaspocket.rules.SealedPit;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.PictureName;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the charts and shapes of a request show.
 *
 * @param curves back to front: pinned, compared, chosen
 * @param answer the modes of the chosen model
 * @param leftOut why a set of curves is not among them
 */
public record ModesResult(
        SolveRequest request, ChartAxis axis, List<ModeCurves> curves, Answer<List<Mode>> answer, List<Remark> leftOut)
        implements Solved {
    /** A set of curves that is asked for. */
    private record Wanted(SolveRequest request, ModeCurves.Role role, String name) {}

    /** Solves a request. A model past its limit is reported, and the others are still solved. */
    public static ModesResult solve(SolveRequest request) {
        ChartAxis axis = ChartAxis.of(request);
        if (axis.input() == Input.TIME) {
            SealedPit.requireSaturation(request.session());
        }
        Answer<List<Mode>> modes = Answer.of(() -> {
            request.withSession(request.session().with(Settings.TAB, Settings.Tab.MODES))
                    .features()
                    .require();
            return request.solver().modes(request.pocket());
        });
        List<ModeCurves> curves = new ArrayList<>();
        List<Remark> leftOut = new ArrayList<>();
        for (Wanted set : wanted(request)) {
            Answer<ModeCurves> solved = Answer.of(() -> ChartAxis.isOpenP(axis.input(), set.request.session())
                    ? CurvesAgainstP.solve(set.request, set.role, set.name, axis)
                    : CurvesAgainstInput.solve(set.request, set.role, set.name, axis));
            solved.value().ifPresent(curves::add);
            solved.refusal()
                    .filter(refusal -> modes.refusal().filter(refusal::isLike).isEmpty())
                    .ifPresent(refusal -> leftOut.add(Remark.leftOut(Note.CURVES_LEFT_OUT.of(set.name, refusal))));
        }
        return new ModesResult(request, axis, List.copyOf(curves), modes, List.copyOf(leftOut));
    }

    private static List<Wanted> wanted(SolveRequest request) {
        List<Wanted> sets = new ArrayList<>();
        FlowModel chosen = request.get(Settings.MODEL);
        for (FlowModel model : FlowModel.values()) {
            if (model != chosen && request.get(Settings.COMPARE).contains(model)) {
                sets.add(new Wanted(
                        request.withSession(request.session().with(Settings.MODEL, model)),
                        ModeCurves.Role.COMPARED,
                        model.label()));
            }
        }
        if (request.get(Settings.AGAINST).isSealedPressureOf(request.session())) {
            Session asSealed = request.session().with(Input.TIME, 0).with(Input.PRESSURE, request.get(Input.SEALED_AT));
            sets.add(new Wanted(request.withSession(asSealed.withSeal(false)), ModeCurves.Role.COMPARED, "not sealed"));
        }
        sets.add(new Wanted(request, ModeCurves.Role.CHOSEN, chosen.label()));
        List<PinnedCurves> pins = request.get(Settings.PINS);
        for (int i = 0; i < pins.size(); i++) {
            Session pinned = pins.get(i).session().with(Settings.RIGHT_CHART, request.get(Settings.RIGHT_CHART));
            sets.add(
                    i,
                    new Wanted(
                            request.withSession(pinned),
                            ModeCurves.Role.PINNED,
                            PinnedCurves.uniqueName(
                                    pins.get(i).name(),
                                    sets.stream().map(Wanted::name).toList())));
        }
        return sets;
    }

    /** The place, in the row of pits, of the pin that some curves belong to. */
    public int placeOf(ModeCurves pinned) {
        return new Pits(request.session())
                .placeOfPin(wanted(request).stream().map(Wanted::name).toList().indexOf(pinned.name()));
    }

    /** Those of the chosen model; none if {@link #answer} says why. */
    public List<Mode> modes() {
        return answer.value().orElse(List.of());
    }

    /** Those of them that have some numbers. */
    public List<Mode> modes(List<Integer> numbers) {
        return modes().stream().filter(mode -> numbers.contains(mode.number())).toList();
    }

    /** The curves of the chosen model, unless they were refused. */
    public Optional<ModeCurves> chosen() {
        return curves.stream()
                .filter(set -> set.role() == ModeCurves.Role.CHOSEN)
                .findFirst();
    }

    /** Where the meniscus would have come off its rim. */
    public List<LostStretch> lostStretches() {
        return chosen().orElse(null) instanceof CurvesAgainstInput sampled ? sampled.lostStretches() : List.of();
    }

    /** How the pocket ends along the axis: as its life does against time, and otherwise wherever its rim lets go. */
    public List<Reason> endings() {
        return axis.input() == Input.TIME
                ? List.of(new SealedPit(request.session()).ending())
                : lostStretches().stream().map(LostStretch::reason).toList();
    }

    /** Whether the chart of the frequency is on show with the band of the loudest mode, which marks one among all the axisymmetric modes. */
    public boolean marksLoudest() {
        return axis.input() == Input.RADIUS
                && !request.isModeAlone()
                && request.get(Settings.ENLARGED) != PictureName.RIGHT_CHART
                && modes().stream().anyMatch(mode -> mode.azimuthal() == 0);
    }

    @Override
    public Optional<Reason> refusal() {
        return answer.refusal();
    }

    @Override
    public List<Remark> remarks() {
        return Remark.warnings(Reason.firstOfEach(
                Stream.concat(modes(request.chartedModes()).stream(), modes(request.shapedModes()).stream())
                        .flatMap(mode -> Reason.behind(mode.warnings()).stream())));
    }

    @Override
    public List<Remark> remarksOnCharts() {
        return Remark.joined(
                endings().stream()
                        .map(ending -> new Remark(ending, Remark.Level.DRAWN))
                        .toList(),
                leftOut,
                Remark.ofGaps(gaps(), x -> Gaps.place(axis.input(), x), refusal()));
    }

    /** Where the curves on show have no value. */
    public Gaps gaps() {
        ChartAxis shown = request.overrides()
                .shown()
                .map(typed -> new ChartAxis(axis.input(), typed, axis.log() && typed.min() > 0))
                .orElse(axis);
        Gaps gaps = new Gaps();
        curves.forEach(set -> request.chartedModes().forEach(n -> set.addTo(gaps, n, shown)));
        chosen().filter(set -> marksLoudest()).ifPresent(set -> set.addTo(gaps, CurvesAgainstInput.LOUDEST, shown));
        return gaps;
    }

    @Override
    public boolean isComplete() {
        return curves.stream().noneMatch(set -> set instanceof CurvesAgainstInput sampled && !sampled.isComplete());
    }

    /** This result with its curves filled in by one more step. */
    public ModesResult refined() {
        return solve(request);
    }

    /** After every step. Interrupting the thread cancels it, as it does any solve. */
    public ModesResult completed() {
        ModesResult result = this;
        while (!result.isComplete()) {
            result = result.refined();
        }
        return result;
    }
}
