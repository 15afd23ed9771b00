package gaspocket.study.fit;

import gaspocket.study.session.Session;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best fit, and how far to trust it.
 *
 * @param session the starting session with the fitted values
 * @param gain measured over the model's signal, per unit p_a·a/σ and with ω dimensionless
 */
public record FitResult(
        Session session, Map<FitVariable, Estimate> estimates, Estimate gain, FitCurve curve, List<String> warnings) {
    /** A standard error above this, in a coordinate, is a factor of 1.6 or 15°: too wide for the linear estimate to mean anything. */
    private static final double UNDECIDED = 0.5;

    /** A value in SI, and its standard error. Both are NaN if the sweep does not decide it. */
    public record Estimate(double value, double standardError) {
        private static Estimate of(double value, double slope, double error) {
            return error < UNDECIDED ? new Estimate(value, slope * error) : new Estimate(Double.NaN, Double.NaN);
        }

        /** To the second digit of the error: "20.021 ± 0.031 µm". */
        String format(Quantity.Unit unit) {
            if (Double.isNaN(value)) {
                return "not decided by this sweep";
            }
            double error = Math.max(unit.count(standardError), 1e-6 * Math.abs(unit.count(value)));
            BigDecimal rounded = BigDecimal.valueOf(error).round(new MathContext(2));
            return unit.after(BigDecimal.valueOf(unit.count(value))
                            .setScale(rounded.scale(), RoundingMode.HALF_EVEN)
                            .toPlainString()
                    + " ± " + rounded.toPlainString());
        }
    }

    /** From the bottoms of the valleys, the best first. */
    static FitResult of(List<FitTrial> valleys) {
        FitTrial best = valleys.get(0);
        List<FitVariable> variables = best.problem().variables();
        StandardErrors errors = new StandardErrors(best);
        Map<FitVariable, Estimate> estimates = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>(undecided(variables, errors));
        for (int i = 0; i < variables.size(); i++) {
            FitVariable variable = variables.get(i);
            double value = variable.value(best.place().getEntry(i));
            boolean onLimit = Double.isFinite(errors.of(i))
                    && (best.moved(i, 0.01).isEmpty() || best.moved(i, -0.01).isEmpty());
            estimates.put(variable, Estimate.of(value, variable.slope(value), errors.of(i)));
            if (onLimit) {
                warnings.add("The " + variable.noun() + " ended on a limit, at " + brief(variable, value)
                        + ", so the best value may lie beyond what the model can reach.");
            }
        }
        valleys.stream()
                .filter(other -> isRival(best, other, errors))
                .findFirst()
                .ifPresent(other -> warnings.add("A second valley fits about as well, at "
                        + IntStream.range(0, variables.size())
                                .mapToObj(i -> variables.get(i).noun() + " "
                                        + brief(
                                                variables.get(i),
                                                variables
                                                        .get(i)
                                                        .value(other.place().getEntry(i))))
                                .collect(Collectors.joining(" and "))
                        + "; a wider range of frequencies may tell them apart."));
        FitCurve curve = FitCurve.of(best);
        if (curve.isPatterned()) {
            warnings.add("The residuals follow a pattern, so the model"
                    + (best.problem().inArray() ? ", the array" : "")
                    + " or the chosen signal does not describe this sweep, and the errors are too small.");
        }
        double gain = Math.exp(best.logGain());
        return new FitResult(
                best.problem().sessionAt(best.place().toArray()),
                estimates,
                Estimate.of(gain, gain, errors.of(variables.size())),
                curve,
                List.copyOf(warnings));
    }

    private static List<String> undecided(List<FitVariable> variables, StandardErrors errors) {
        List<Integer> loose = IntStream.range(0, variables.size())
                .filter(i -> !(errors.of(i) < UNDECIDED))
                .boxed()
                .toList();
        List<String> nouns = IntStream.range(0, variables.size())
                .filter(i -> loose.contains(i) || (!loose.isEmpty() && errors.isInWeakestDirection(i)))
                .mapToObj(i -> "the " + variables.get(i).noun())
                .toList();
        String names = String.join(" and ", nouns);
        return nouns.isEmpty()
                ? List.of()
                : List.of(
                        nouns.size() == 1
                                ? "This sweep hardly depends on " + names + ", so no value is given for it."
                                : "T" + names.substring(1) + " cannot be told apart by this sweep; hold one of them.");
    }

    /** Whether another valley lies outside the errors, and yet within three standard deviations or a tenth in cost. */
    private static boolean isRival(FitTrial best, FitTrial other, StandardErrors errors) {
        return other.cost() - best.cost() < Math.max(9 * Math.pow(errors.noise(), 2), 0.1 * best.cost())
                && IntStream.range(0, best.place().getDimension())
                        .anyMatch(i -> errors.of(i) < UNDECIDED
                                && Math.abs(other.place().getEntry(i)
                                                - best.place().getEntry(i))
                                        > Math.max(0.05, 3 * errors.of(i)));
    }

    private static String brief(FitVariable variable, double value) {
        return variable.unit().after(Numbers.format(variable.unit().count(value), 3));
    }

    /** Whether every varied input has a value. */
    public boolean isDecided() {
        return estimates.values().stream().noneMatch(estimate -> Double.isNaN(estimate.value));
    }

    /** A line for each value, and one for the residuals. */
    public List<String> summary() {
        return Stream.concat(
                        estimates.entrySet().stream()
                                .map(entry -> entry.getKey().label() + ": "
                                        + entry.getValue().format(entry.getKey().unit())),
                        Stream.of("Residuals: " + curve.summary()))
                .toList();
    }
}
