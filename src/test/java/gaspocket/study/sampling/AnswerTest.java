package gaspocket.study.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.OutOfRangeException;
import gaspocket.errors.Reason;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class AnswerTest {
    private final OutOfRangeException refusal = new OutOfRangeException("It is too long.");

    private int refuse() {
        throw refusal;
    }

    @Test
    void aValuePassesThroughEachStep() {
        Answer<Integer> answer = Answer.of(() -> 2).map(value -> 3 * value);
        assertEquals(6, answer.orThrow());
        assertEquals(Optional.empty(), answer.refusal());
    }

    @Test
    void theFirstRefusalIsKeptAsItWasThrown() {
        for (Answer<Integer> answer : List.of(
                Answer.of(this::refuse).map(value -> value + 1),
                Answer.of(() -> 1).map(value -> refuse()))) {
            assertEquals(Optional.of(Reason.behind(refusal)), answer.refusal());
            assertEquals(
                    "It is too long.",
                    assertThrows(OutOfRangeException.class, answer::orThrow).getMessage());
            assertThrows(OutOfRangeException.class, answer::require);
        }
    }

    @Test
    void aFaultOfTheProgramIsNoRefusal() {
        assertThrows(NumberFormatException.class, () -> Answer.of(() -> Integer.parseInt("x")));
    }

    @Test
    void anInterruptedThreadSolvesNothingMore() {
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Answer.of(() -> 1));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
