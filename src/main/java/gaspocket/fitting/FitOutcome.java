package gaspocket.fitting;

import gaspocket.errors.Reason;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.Trial;
import gaspocket.rules.Input;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The numbers of a finished fit.
 *
 * @param pit with the fitted values
 * @param points as they were fitted: without outliers, and averaged if they were many
 * @param pitAlone the pit's own part of the fitted curve at each point; empty if no term of the bench was freed
 * @param remedy the further terms that would mend a poor fit
 */
public record FitOutcome(
        FittedPit pit,
        Map<Input, FittedValue> inputs,
        FittedValue gain,
        Map<BenchTerm, FittedValue> terms,
        FittedValue crosstalkPhase,
        List<Sample> points,
        List<Double> residuals,
        List<Double> pitAlone,
        boolean poor,
        Set<BenchTerm> remedy,
        List<Reason> remarks) {
    static FitOutcome of(FitSolution solution, Optional<FitRemedy> remedy, List<Reason> remarks) {
        FitObjective objective = solution.objective;
        Trial best = solution.best;
        double[] place = solution.place();
        Map<Input, FittedValue> inputs = new LinkedHashMap<>();
        for (int i = 0; i < solution.fit.varied().size(); i++) {
            FitCoordinate coordinate = solution.fit.coordinate(i);
            double value = coordinate.value(place[i]);
            inputs.put(
                    coordinate.input(), solution.ifDecided(i, value, coordinate.slope(value) * solution.wholeError(i)));
        }
        Map<BenchTerm, FittedValue> terms = new EnumMap<>(BenchTerm.class);
        solution.fit.terms().forEach(term -> terms.put(term, new BenchEstimates(solution).of(term)));
        double gain = Math.exp(best.logGain());
        return new FitOutcome(
                objective.pitAt(place),
                inputs,
                FitSolution.estimate(gain, gain, objective.hasGain() ? solution.gainError() : 0),
                terms,
                terms.containsKey(BenchTerm.CROSSTALK)
                        ? new BenchEstimates(solution).crosstalkPhase()
                        : FittedValue.UNDECIDED,
                objective.points,
                Arrays.stream(best.residuals().toArray()).boxed().toList(),
                terms.isEmpty()
                        ? List.of()
                        : Arrays.stream(objective.signal(place, best.effort()).sizes())
                                .mapToObj(size -> gain * size)
                                .toList(),
                solution.isPoor(),
                remedy.map(FitRemedy::added).orElse(Set.of()),
                remarks);
    }
}
