package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import gaspocket.units.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GapsTest {
    private static final Reason OVERDAMPED = Refusal.OVERDAMPED_ON_CURVE.of();

    private final Gaps gaps = new Gaps();

    private static Reason tooLarge(double degrees) {
        return Refusal.BULGE_TOO_LARGE_FOR_NECK.of(Input.BULGE.amount(degrees));
    }

    /** A point for each sign, from 1: a full stop has a value, o is overdamped, and b has too large a bulge. */
    private void addCurve(String name, String points) {
        for (int i = 0; i < points.length(); i++) {
            gaps.add(name, i + 1, reasonOf(points, i + 1));
        }
    }

    private static Optional<Reason> reasonOf(String points, double x) {
        char sign = points.charAt((int) x - 1);
        return sign == '.' ? Optional.empty() : Optional.of(sign == 'o' ? OVERDAMPED : tooLarge(x));
    }

    private List<String> said() {
        return Sentences.ofReasons(gaps.notes("Missing", Numbers::amount, Optional.empty()));
    }

    @Test
    void twoEndsAreTwoStretchesAndReasonsThatDifferOnlyInNumbersAreOne() {
        addCurve("a", "b..oo.bb");
        assertEquals(
                List.of(
                        "Missing at 1 and between 7 and 8: with a neck the bulge must be from −60° to 60°, not 1°.",
                        "Missing between 4 and 5: a mode is overdamped there."),
                said());
    }

    @Test
    void curvesAreNamedUnlessAllHaveTheSameStretches() {
        addCurve("mode 0", "..oo");
        addCurve("mode 1", "..oo");
        assertEquals(List.of("Missing between 3 and 4: a mode is overdamped there."), said());
        addCurve("mode 2", "....");
        addCurve("mode 3", "...o");
        assertEquals(
                List.of(
                        "Missing between 3 and 4 for mode 0 and mode 1 and at 4 for mode 3: a mode is overdamped there."),
                said());
    }

    @Test
    void manyStretchesOrCurvesAreCounted() {
        addCurve("a", ".o.o.o.oo.");
        assertEquals(List.of("Missing in 4 stretches between 2 and 9: a mode is overdamped there."), said());
        List.of("o", ".o", "..o").forEach(points -> addCurve(points, points));
        assertEquals(
                List.of("Missing for 4 curves, in stretches between 1 and 9: a mode is overdamped there."), said());
    }

    @Test
    void limitsOfDifferentInputsAreDifferentReasons() {
        gaps.add("a", 1, Optional.of(Refusal.VALUE_OUT_OF_RANGE.of("Oh", 0, 100, 200)));
        gaps.add("a", 2, Optional.of(Refusal.VALUE_OUT_OF_RANGE.of("P", 0, 100, 200)));
        assertEquals(2, said().size());
    }

    @Test
    void aReasonThatStandsBesideTheCurvesIsLeftOut() {
        addCurve("a", "b..");
        assertEquals(List.of(), gaps.notes("Missing", Numbers::amount, Optional.of(tooLarge(80))));
    }

    @Test
    void theReasonIsQuotedFromAPointThatStandsApartFromTheEdge() {
        DoubleStream.of(50, 60, 60.001, 60.01, 70)
                .forEach(x -> gaps.add("a", x, x > 60 ? Optional.of(tooLarge(x)) : Optional.empty()));
        assertEquals(tooLarge(70), gaps.all().get(0).reason());
    }

    @Test
    void aCurveThatOnlyKnowsWhereItIsEmptyGetsTheSameGapsFromFewSolves() {
        String points = "b".repeat(37) + "o".repeat(50) + "..." + "o".repeat(10);
        List<Double> solved = new ArrayList<>();
        gaps.addAlong(
                "a",
                IntStream.rangeClosed(1, 100).asDoubleStream().toArray(),
                x -> reasonOf(points, x).isPresent(),
                x -> {
                    solved.add(x);
                    return Answer.refused(reasonOf(points, x).orElseThrow());
                });
        assertEquals(
                List.of(List.of(new Interval(1, 37)), List.of(new Interval(38, 87), new Interval(91, 100))),
                gaps.all().stream().map(Gaps.Gap::stretches).toList());
        assertTrue(solved.size() < 20, solved.toString());
    }

    @Test
    void aPlaceHasItsUnitOrElseItsSymbol() {
        assertEquals("150 nm", Gaps.place(Input.NECK, 1.50004e-7).text());
        assertEquals("Oh = 0.3", Gaps.place(Input.OH, 0.30004).text());
    }
}
