package gaspocket.fitting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gaspocket.numerics.fit.Objective;
import gaspocket.numerics.fit.Sample;
import gaspocket.numerics.fit.Trial;
import gaspocket.numerics.fit.ValleySearch;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitRemedyTest {
    private static final FittedPit PIT = new Resonator(1e-5);

    private static FitSolution solutionAt(FitObjective objective, double[] place) {
        return new FitSolution(
                objective,
                List.of(Trial.at(objective, Objective.Effort.CONVERGED, place).orElseThrow()),
                List.of());
    }

    /** The remedy for a fit that stopped at the wrong radius, when a fit with the slope free finds the right one. */
    private static Optional<Set<BenchTerm>> remedy(double slope) {
        Random random = new Random(1);
        List<Sample> points = IntStream.range(0, 60)
                .mapToDouble(i -> 5e4 + 2500 * i)
                .mapToObj(hertz -> new Sample(
                        hertz,
                        PIT.motionAt(hertz).centre().abs()
                                * Math.pow(hertz, slope)
                                * Math.exp(0.01 * random.nextGaussian()),
                        Double.NaN,
                        0))
                .toList();
        FitRequest fit = FitRequest.of(points, new FitModel.Sweep(RecordedSignal.DISPLACEMENT))
                .varying(List.of(Input.RADIUS));
        FitSolution poor = solutionAt(new FitObjective(fit, PIT), new double[] {Math.log(1.1e-5)});
        FitObjective sloping = poor.objective.with(fit.freeing(List.of(BenchTerm.SLOPE)));
        ValleySearch search = new ValleySearch(sloping, trial -> {});
        FitSolution mended = new FitSolution(sloping, search.refine(search.survey(sloping.start())), List.of());
        return FitRemedy.find(
                        poor, terms -> Optional.of(mended).filter(solution -> terms.equals(Set.of(BenchTerm.SLOPE))))
                .map(FitRemedy::added);
    }

    @Test
    void aTermThatComesOutAsNothingIsNoRemedy() {
        assertEquals(Optional.empty(), remedy(0));
        assertEquals(Optional.of(Set.of(BenchTerm.SLOPE)), remedy(0.5));
    }

    @Test
    void aSearchEndsWhenItsStepsAreUsedUpAndWhatIsSolvedCostsNone() {
        PitMotions motions = new PitMotions();
        motions.allow(1);
        assertEquals(motions.at(PIT, List.of(1e5)), motions.at(PIT, List.of(1e5)));
        assertThrows(PitMotions.OutOfSteps.class, () -> motions.at(new Resonator(2e-5), List.of(1e5)));
    }
}
