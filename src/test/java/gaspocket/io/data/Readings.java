package gaspocket.io.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Sentences;
import gaspocket.cli.Run;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.study.session.Session;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Reads files that a test holds in memory. */
public final class Readings {
    private Readings() {}

    public static DataFile file(byte[] bytes) {
        try {
            return DataFile.read("", new ByteArrayInputStream(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static MeasuredRows read(byte[] bytes) {
        return MeasuredRows.of(Interpretation.of(file(bytes), UserChoices.NONE));
    }

    public static MeasuredRows read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    /** With a table and a column of y chosen, either of which may be null. */
    public static MeasuredRows read(byte[] bytes, Integer table, String y) {
        return MeasuredRows.of(Interpretation.of(
                file(bytes),
                new UserChoices(table, null, false, null, null, y, null, null, null, null, null, CellChoice.ALL)));
    }

    public static MeasuredRows read(String text, CellChoice cells) {
        return MeasuredRows.of(Interpretation.of(
                file(text.getBytes(StandardCharsets.UTF_8)),
                new UserChoices(null, null, false, null, null, null, null, null, null, null, null, cells)));
    }

    /** {@code expected} is x and y of each point in turn. */
    public static void assertPoints(MeasuredRows reading, double... expected) {
        double[] found = reading.rows().stream()
                .flatMapToDouble(row -> DoubleStream.of(row.x(), row.y()))
                .toArray();
        assertEquals(expected.length, found.length, reading.notes()::toString);
        for (int i = 0; i < found.length; i++) {
            found[i] = Math.abs(found[i] / expected[i] - 1) < 1e-5 ? expected[i] : found[i];
        }
        assertArrayEquals(expected, found, reading.notes()::toString);
    }

    public static void assertSays(MeasuredRows reading, String words) {
        assertTrue(String.join(" ", Sentences.ofReasons(reading.notes())).contains(words), reading.notes()::toString);
    }

    public static void assertRefused(byte[] bytes, String words) {
        String sentence = Run.sentence(Reason.behind(assertThrows(InvalidInputException.class, () -> read(bytes))));
        assertTrue(sentence.contains(words), sentence);
    }

    public static void assertRefused(String text, String words) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), words);
    }

    /** The bytes give points that a session can save, or one sentence. */
    public static void assertPointsOrSentence(byte[] bytes) {
        try {
            Session session = read(bytes).measurement("x").shownIn(Session.INITIAL);
            assertEquals(session, Session.fromData(session.toData()));
        } catch (InvalidInputException refusal) {
            assertTrue(refusal.getMessage().matches("[^\\n\\r]{10,600}\\."), refusal.getMessage());
        }
    }

    /** With a few bytes changed, and now and then cut short. */
    public static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = random.nextInt(5) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole.clone();
        String marks = "\",;\t\n .-e#09()[]!+j|";
        for (int i = random.nextInt(8); i >= 0; i--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : marks.charAt(random.nextInt(marks.length())));
        }
        return bytes;
    }
}
