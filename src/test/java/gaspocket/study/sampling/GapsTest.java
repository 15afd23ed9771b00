package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.NotConvergedException;
import gaspocket.errors.OutOfRangeException;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.result.Drive;
import gaspocket.study.result.Remark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GapsTest {
    private static OutOfRangeException tooShort(String length) {
        return new OutOfRangeException("A neck of " + length + " is too short.");
    }

    @Test
    void sentencesThatDifferOnlyInTheirNumbersAreSaidOnceWithTheirStretch() {
        Gaps gaps = new Gaps();
        gaps.add(75e-9, tooShort("75 nm"));
        gaps.add(1e-6, new NotConvergedException("The series did not settle."));
        assertEquals(Optional.empty(), gaps.valueAt(20e-9, Answer.refused(tooShort("20 nm"))));
        assertEquals(Optional.of(4), gaps.valueAt(5e-6, Answer.of(() -> 4)));
        assertEquals(
                List.of(
                        new Remark(
                                "Values are missing between 20 nm and 75 nm: a neck of 75 nm is too short.",
                                Remark.Level.NOTE),
                        new Remark("Values are missing at 1 µm: the series did not settle.", Remark.Level.WARNING)),
                gaps.remarksAgainst(Input.NECK));
    }

    @Test
    void gapsJoinAndLeaveOutWhatIsSaidElsewhere() {
        Gaps low = new Gaps();
        low.add(0.1, tooShort("1 nm"));
        Gaps high = new Gaps();
        high.add(0.30004, tooShort("2 nm"));
        low.addAll(high);
        assertEquals(
                List.of("Values are missing between Oh = 0.1 and Oh = 0.3: a neck of 1 nm is too short."),
                Remark.sentences(low.besides(Answer.of(() -> 1)).remarksAgainst(Input.OH)));
        assertEquals(List.of(), low.besides(Answer.refused(tooShort("9 nm"))).remarksAgainst(Input.OH));
        assertEquals(1, low.remarksAgainst(Input.OH).size());
    }

    @Test
    void aDriveIsNamedInHertz() {
        Gaps gaps = new Gaps();
        gaps.add(1e5 / Drive.hertzPerOmega(Pocket.DEFAULT), tooShort("1 nm"));
        assertTrue(gaps.remarksAgainstDrive(Pocket.DEFAULT)
                .get(0)
                .sentence()
                .startsWith("Values are missing at 100 kHz:"));
    }

    @Test
    void eachReasonHasOneSentence() {
        assertEquals(
                List.of("A neck of 1 nm is too short.", "Another reason."),
                Gaps.distinctSentences(
                        Stream.of(tooShort("1 nm"), new OutOfRangeException("Another reason."), tooShort("2 nm"))));
    }

    @Test
    void aLongStretchIsSolvedOnlyAtItsEndsAndWhereItsReasonChanges() {
        double[] places = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
        List<Double> solved = new ArrayList<>();
        Gaps gaps = new Gaps();
        gaps.addAlong(places, x -> {
            solved.add(x);
            return x > 98
                    ? Answer.of(() -> x)
                    : Answer.refused(x < 38 ? tooShort("1 nm") : new OutOfRangeException("It is overdamped."));
        });
        assertEquals(
                List.of(
                        "Missing between 1.0 and 37.0: a neck of 1 nm is too short.",
                        "Missing between 38.0 and 98.0: it is overdamped."),
                Remark.sentences(gaps.remarks("Missing", Double::toString)));
        assertTrue(solved.size() < 20, solved.toString());
    }
}
