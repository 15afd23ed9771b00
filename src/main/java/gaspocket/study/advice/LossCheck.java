package gaspocket.study.advice;

import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.result.Drive;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Solves a result again with the losses that are switched off. Each check is empty if there are none, or if they do not matter. */
public final class LossCheck {
    private final SolveRequest request;
    private final List<OptionalLoss> off;

    /** For results of a request's model and method. */
    public LossCheck(SolveRequest request) {
        this(
                request,
                Stream.of(OptionalLoss.values())
                        .filter(loss -> !request.get(loss.setting()))
                        .toList());
    }

    private LossCheck(SolveRequest request, List<OptionalLoss> off) {
        this.request = request;
        this.off = off;
    }

    /** Both losses act through the gas, so the modes are tried from the greatest share of the gas down. The first that changes is named. */
    public Optional<OmittedLosses> ofModes(List<Mode> modes) {
        return modes.stream()
                .filter(mode -> !mode.isOverdamped())
                .sorted(Comparator.comparingDouble(Mode::gasShare).reversed())
                .flatMap(mode -> ofMode(mode).stream())
                .findFirst();
    }

    /**
     * Compares a mode's frequency and Q without and with the losses. If that is refused, as it is for a wide array with
     * radiation, an array in phase is compared by its driven amplitude at the mode's frequency instead.
     */
    private Optional<OmittedLosses> ofMode(Mode mode) {
        boolean inPhase = mode.array().map(PitArray::pattern).equals(Optional.of(0));
        return decide(check -> {
            Answer<Optional<OmittedLosses>> free = check.compare(mode, true);
            return free.value().isEmpty() && inPhase
                    ? check.amplitude(solverOf(mode), mode.pocket(), mode.omega())
                    : free;
        });
    }

    /** For a mode that rings, and of which only the frequency counts. */
    public Optional<OmittedLosses> ofFrequency(Mode mode) {
        return decide(check -> check.compare(mode, false));
    }

    /** For the motion of the centre at a dimensionless ω. {@code solver} is the request's, alone or in an array. */
    public Optional<OmittedLosses> ofAmplitude(Solver solver, Pocket pocket, double omega) {
        return decide(check -> check.amplitude(solver, pocket, omega));
    }

    private Answer<Optional<OmittedLosses>> amplitude(Solver solver, Pocket pocket, double omega) {
        return compare(solver, trial -> centre(trial.response(pocket, omega)), driven("amplitude", pocket, omega));
    }

    /**
     * The dimensionless ω of the response in which the losses change the centre's amplitude most, as a difference and
     * not as a ratio. For a loss that shifts a peak, that is on the peak's flank. The first response is chosen if none
     * can be solved with the losses.
     *
     * @param responses which {@code solver} has given for the pocket
     */
    public double mostChanged(Solver solver, Pocket pocket, List<Response> responses) {
        if (off.isEmpty() || responses.size() == 1) {
            return responses.get(0).omega();
        }
        Solver lossy = withEveryLoss(solver);
        Map<Double, Double> changes = new LinkedHashMap<>();
        responses.forEach(without -> changes.put(
                without.omega(),
                Answer.of(() -> Math.abs(centre(lossy.response(pocket, without.omega())) - centre(without)))
                        .value()
                        .orElse(0.0)));
        return Collections.max(changes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static double centre(Response response) {
        return response.shape().elevation(0).abs();
    }

    /** For the streaming at a dimensionless ω. */
    public Optional<OmittedLosses> ofJet(Pocket pocket, double omega) {
        return decide(check -> check.compare(
                request.solver(),
                trial -> Math.abs(trial.streaming(pocket, omega).jet()),
                driven("jet's speed", pocket, omega)));
    }

    /** Where the losses are refused together, each is tried alone, so that a refusal is laid only on the loss that causes it. */
    private Optional<OmittedLosses> decide(Function<LossCheck, Answer<Optional<OmittedLosses>>> comparison) {
        if (off.isEmpty()) {
            return Optional.empty();
        }
        Answer<Optional<OmittedLosses>> together = comparison.apply(this);
        return together.value()
                .orElseGet(() -> off.stream()
                        .filter(loss -> off.size() > 1)
                        .flatMap(loss -> new LossCheck(request, List.of(loss)).decide(comparison).stream())
                        .findFirst()
                        .or(() -> together.refusal().map(refusal -> OmittedLosses.unknown(off, refusal))));
    }

    private static BiFunction<Double, Double, List<LossEffect>> driven(String noun, Pocket pocket, double omega) {
        return (before, after) ->
                List.of(new LossEffect.Driven(noun, omega * Drive.hertzPerOmega(pocket), before, after));
    }

    private Solver solverOf(Mode mode) {
        Solver alone = request.solverFor(mode.number()).withAzimuthal(mode.azimuthal());
        return mode.array().map(alone::withArray).orElse(alone);
    }

    /** The root is followed as the losses are turned on, since the mode that then has its number may be another. */
    private Answer<Optional<OmittedLosses>> compare(Mode mode, boolean withQuality) {
        double hertzPerOmega = Drive.hertzPerOmega(mode.pocket());
        return compare(solverOf(mode), trial -> trial.follow(mode), (without, with) -> {
            if (without.isEmpty() || with.isEmpty()) {
                return List.of();
            }
            LossEffect frequency = new LossEffect.Frequency(
                    mode.number(),
                    hertzPerOmega * without.get().getImaginary(),
                    hertzPerOmega * with.get().getImaginary());
            return withQuality
                    ? List.of(
                            frequency,
                            new LossEffect.Quality(mode.number(), quality(without.get()), quality(with.get())))
                    : List.of(frequency);
        });
    }

    private static double quality(Complex zeta) {
        return zeta.getImaginary() / (2 * Math.max(0, -zeta.getReal()));
    }

    /** One loss is named alone if it matters by itself, and the other then adds nothing that matters. */
    private <T> Answer<Optional<OmittedLosses>> compare(
            Solver solver, Function<Solver, T> solve, BiFunction<T, T, List<LossEffect>> effects) {
        return Answer.of(() -> {
            T plain = solve.apply(solver);
            T whole = solve.apply(withEveryLoss(solver));
            if (!matter(effects.apply(plain, whole))) {
                return Optional.empty();
            }
            for (OptionalLoss loss : off) {
                T alone = off.size() == 1 ? whole : solve.apply(loss.addedTo(solver));
                if (matter(effects.apply(plain, alone)) && !matter(effects.apply(alone, whole))) {
                    return Optional.of(OmittedLosses.causing(List.of(loss), effects.apply(plain, alone)));
                }
            }
            return Optional.of(OmittedLosses.causing(off, effects.apply(plain, whole)));
        });
    }

    private static boolean matter(List<LossEffect> effects) {
        return effects.stream().anyMatch(LossEffect::matters);
    }

    private Solver withEveryLoss(Solver solver) {
        Solver lossy = solver;
        for (OptionalLoss loss : off) {
            lossy = loss.addedTo(lossy);
        }
        return lossy;
    }

    /** What they would change in the loudest mode of a pocket, if that is known. */
    public Optional<OmittedLosses> ofLoudest(Solver solver, Pocket pocket) {
        return Answer.of(() -> ofModes(solver.loudest(pocket).stream().toList()))
                .value()
                .flatMap(Function.identity());
    }
}
