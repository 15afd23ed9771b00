package gaspocket.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.numerics.Interval;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class ValleySearchTest {
    /** Values at 0, 1, 2 and on, against a model of one coordinate and an offset. {@code error} is 0 if unknown. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Curve(double[] values, DoubleBinaryOperator model, double error) implements Objective {
        @Override
        public List<Interval> bounds() {
            return List.of(new Interval(-4, 4));
        }

        @Override
        public Optional<double[]> logRatios(double[] place, Effort effort) {
            return Optional.of(IntStream.range(0, values.length)
                    .mapToDouble(i -> values[i] - model.applyAsDouble(place[0], i))
                    .toArray());
        }

        @Override
        public double[] weights(Effort effort) {
            return DoubleStream.of(values)
                    .map(value -> hasErrors() ? 1 / error : 1)
                    .toArray();
        }

        @Override
        public boolean hasErrors() {
            return error > 0;
        }

        @Override
        public boolean hasGain() {
            return true;
        }

        List<Trial> valleys() {
            ValleySearch search = new ValleySearch(this, trial -> {});
            return search.refine(search.survey(new double[] {-3}));
        }
    }

    @Test
    void aStraightLineGivesTheTextbookSlopeOffsetAndErrors() {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 30)
                .mapToDouble(i -> 2 + 0.3 * i + 0.1 * random.nextGaussian())
                .toArray();
        SimpleRegression textbook = new SimpleRegression();
        IntStream.range(0, 30).forEach(i -> textbook.addData(i, values[i]));
        Trial best = new Curve(values, (slope, x) -> slope * x, 0).valleys().get(0);
        assertEquals(textbook.getSlope(), best.place().getEntry(0), 1e-8);
        assertEquals(textbook.getIntercept(), best.logGain(), 1e-7);
        assertEquals(textbook.getSlopeStdErr(), new StandardErrors(best).of(0), 1e-9);
        assertEquals(textbook.getInterceptStdErr(), new StandardErrors(best).of(1), 1e-8);

        Trial cautious =
                new Curve(values, (slope, x) -> slope * x, 0.5).valleys().get(0);
        assertEquals(0.5 / Math.sqrt(textbook.getXSumSquares()), new StandardErrors(cautious).of(0), 1e-9);
    }

    @Test
    void theDeepestOfManyValleysIsFoundFromAfar() {
        DoubleBinaryOperator wave = (place, x) -> Math.sin(0.2 * (place + 5) * x);
        double[] values = IntStream.range(0, 30)
                .mapToDouble(i -> wave.applyAsDouble(2.5, i))
                .toArray();
        assertEquals(2.5, new Curve(values, wave, 0).valleys().get(0).place().getEntry(0), 1e-6);
    }

    @Test
    void theErrorOfAFunctionAndWithAnotherUnknownHeldFollowTheTextbook() {
        double[] values = IntStream.range(0, 30).mapToDouble(i -> 2 + 0.3 * i).toArray();
        StandardErrors errors = new StandardErrors(
                new Curve(values, (slope, x) -> slope * x, 0.5).valleys().get(0));
        assertEquals(0.6 * errors.of(0), errors.of(place -> place[0] * place[0]), 1e-9);
        assertEquals(0.5 / Math.sqrt(30), errors.holding(Set.of(0), 1), 1e-9);
    }
}
