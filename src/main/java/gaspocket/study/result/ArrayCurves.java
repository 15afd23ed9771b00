package gaspocket.study.result;

import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.BendRefinement;
import gaspocket.study.sampling.DrivenMotion;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The two charts of the Array tab as far as they have been solved. They fill in step by step, and each step is kept. */
public final class ArrayCurves {

    /** The amplitude of the centre or, for the last, of the mean H, per unit p_a·a/σ. */
    public enum Trace {
        MEAN("the mean"),
        ALONE("one pit alone"),
        CHOSEN_PIT("the chosen pit"),
        MEAN_VOLUME(DrivenMotion.VOLUME);

        private final String name;

        Trace(String name) {
            this.name = name;
        }

        /** Whether a session's chart draws it. */
        public boolean isShownIn(Session session) {
            Measurement measured = session.get(Settings.MEASUREMENT);
            return switch (this) {
                case MEAN, ALONE -> true;
                case CHOSEN_PIT -> ArrayResult.chosenPit(session).isPresent();
                case MEAN_VOLUME -> measured.isSweep() && measured.signal().isOfVolume();
            };
        }
    }

    record ResponseKey(SolveRequest.PhysicalState state, PitArray array, int pit, Interval omegas, boolean exact) {}

    record PitchKey(SolveRequest.PhysicalState state, PitArray array, Interval range) {}

    /** One solved curve. Two are equal when they are the same step of the same solution. */
    public static final class Sampled {
        private final AdaptiveSamples samples;
        private final int index;

        private Sampled(AdaptiveSamples samples, int index) {
            this.samples = samples;
            this.index = index;
        }

        /** NaN in a gap. */
        public double at(double x) {
            return samples.at(index, x).map(Complex::getReal).orElse(Double.NaN);
        }

        public double[] points() {
            return samples.points(index);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Sampled that && samples.equals(that.samples) && index == that.index;
        }

        @Override
        public int hashCode() {
            return Objects.hash(samples, index);
        }
    }

    private final Interval omegas;
    private final Interval pitches;
    private final AdaptiveSamples response;
    private final AdaptiveSamples againstPitch;

    /** Takes what is known, and refines it for about {@code nanos}; by at least one step if that is above 0. */
    ArrayCurves(SolveRequest request, long nanos) {
        long deadline = System.nanoTime() + nanos;
        PitArray array = request.get(Settings.ARRAY).withPattern(0);
        Interval usual = Input.PITCH.usualRange(request.session());
        pitches = new Interval(usual.min(), Math.max(usual.max(), Numbers.roundUp(array.pitch(), 1)));
        omegas = request.widenedToSweep(omegas(
                request,
                Answer.of(() -> array.coupling(request.pocket())).value().orElse(0.0)));
        int pit = ArrayResult.chosenPit(request.session()).orElse(-1);
        ResponseKey responseKey = new ResponseKey(request.physicalState(), array, pit, omegas, request.exact());
        PitchKey pitchKey = new PitchKey(request.physicalState(), array.withPitch(1), pitches);
        RecentResults recent = request.recent();
        // The curve against the pitch is smooth and costly, so it takes one step.
        // The rest of the time goes to the peaks of the response.
        againstPitch = recent.arrayPitches.update(pitchKey, known -> {
            AdaptiveSamples samples = known.orElseGet(() -> frequencies(request, pitchKey));
            return nanos > 0 ? samples.refined() : samples;
        });
        response = recent.arrayResponses.update(responseKey, known -> {
            AdaptiveSamples samples = known.orElseGet(() -> responses(request, responseKey));
            for (boolean more = nanos > 0; more; more = System.nanoTime() < deadline && !samples.isComplete()) {
                samples = samples.refined();
            }
            return samples;
        });
    }

    /**
     * The range of ω for the chart, with round ends. It takes in the gas's resonance for one pit alone, ω² ≈ 1.25(P +
     * 8), and the lower one for all pits in phase, where the coupling g adds to a mass of about 2.1. The plug of liquid
     * in a neck lowers both.
     */
    private static Interval omegas(SolveRequest request, double g) {
        double alone = Math.sqrt(
                1.25 * (request.pocket().gasStiffness() + 8) / request.session().plugMassRatio());
        return new Interval(
                Numbers.roundDown(0.4 * alone / Math.sqrt(1 + g / 2.1), 1, 2, 5),
                Math.min(ResponseCurve.WIDEST.max(), Numbers.roundUp(2 * alone, 1, 2, 5)));
    }

    private static AdaptiveSamples responses(SolveRequest request, ResponseKey key) {

        Pocket pocket = request.pocket();
        DrawingSolver solver = new DrawingSolver(request);
        // With radiation, one frequency of a large array can take half a second.
        boolean slow = key.state.radiation() && key.array.rows() * key.array.columns() > 450;
        return new BendRefinement(key.omegas, true, key.exact ? 0.01 : 0.02, 6).sampling(slow ? 2 : 25, omega -> {
            Solver alone = solver.forResponse(omega);
            Solver together = alone.withArray(key.array);
            Answer<Response> all = Answer.of(() -> together.response(pocket, omega));

            DrivenMotion mean = DrivenMotion.of(all);
            return Stream.of(
                            mean.centre(),
                            DrivenMotion.of(Answer.of(() -> alone.response(pocket, omega)))
                                    .centre(),
                            // With no pit chosen, that trace repeats the mean and is not drawn.
                            key.pit < 0 || all.refusal().isPresent()
                                    ? mean.centre()
                                    : all.map(each -> each.shape(
                                                    key.pit / key.array.columns(), key.pit % key.array.columns())
                                            .elevation(0)),
                            mean.volume())
                    .map(answer -> answer.map(value -> new Complex(value.abs())))
                    .toList();
        });
    }

    private static AdaptiveSamples frequencies(SolveRequest request, PitchKey key) {
        Solver alone = request.solver();
        return new BendRefinement(key.range, true, 0.006, 4)
                .sampling(
                        7,
                        pitch -> List.of(Answer.of(() -> alone.withArray(key.array.withPitch(pitch))
                                        .mode(request.pocket(), 0))
                                .map(mode -> new Complex(
                                        Resonances.requireRingingOnCurve(mode).omega()))));
    }

    public boolean isComplete() {
        return response.isComplete() && againstPitch.isComplete();
    }

    /** Where the curves against ω that a session shows have no value. */
    public Gaps responseGaps(Session session) {
        Gaps gaps = new Gaps();
        Stream.of(Trace.values())
                .filter(trace -> trace.isShownIn(session))
                .forEach(trace -> response.addTo(
                        gaps, trace.name, response(trace).index, Optional.of(Refusal.PEAK_TOO_SHARP.of())));
        return gaps;
    }

    /** Where the curve against the pitch has none. docs/arrays.md measures the error behind the jump of a radiating array. */
    public Gaps pitchGaps(boolean radiation) {
        Gaps gaps = new Gaps();
        againstPitch.addTo(
                gaps,
                "in phase",
                0,
                Optional.of((radiation ? Refusal.JUMP_OF_RADIATING_ARRAY : Refusal.JUMP_TO_ANOTHER_BRANCH).of()));
        return gaps;
    }

    /** How many frequencies have been solved. */
    public int solvedCount() {
        return response.samples().size();
    }

    public Interval omegas() {
        return omegas;
    }

    /** In m. */
    public Interval pitches() {
        return pitches;
    }

    /** Against ω. */
    public Sampled response(Trace trace) {
        return new Sampled(response, List.of(Trace.values()).indexOf(trace));
    }

    /** The ω of mode 0 with all pits in phase, against the pitch. */
    public Sampled inPhase() {
        return new Sampled(againstPitch, 0);
    }
}
