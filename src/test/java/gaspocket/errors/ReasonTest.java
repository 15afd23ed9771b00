package gaspocket.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.model.WindowWording;
import gaspocket.cli.Run;
import gaspocket.rules.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReasonTest {
    private static final Reason BOTTOM = Refusal.CAP_REACHES_BOTTOM.of(Input.BULGE.amount(-30));

    @Test
    void onlyTheApisMessageHasTheAdviceThatWasNotTried() {
        assertEquals("A bulge of −30° reaches the bottom of this pit.", BOTTOM.sentence());
        UserFacingException thrown = BOTTOM.exception();
        assertInstanceOf(OutOfRangeException.class, thrown);
        assertEquals(
                "A bulge of −30° reaches the bottom of this pit; raise the bulge, or lower λ to deepen the pit.",
                thrown.getMessage());
        assertEquals(BOTTOM, Reason.behind(thrown));
    }

    @Test
    void aReasonWithinAnotherIsAClauseButASymbolKeepsItsCapital() {
        assertEquals(
                "Scene 2: a bulge of −30° reaches the bottom of this pit.",
                Note.IN_SCENE.of(2, BOTTOM).sentence());
        assertEquals(
                "Scene 2: Oh is too high.",
                Note.IN_SCENE.of(2, Reason.words("Oh is too high.")).sentence());
    }

    @Test
    void aUsersBracesStayAsTheyAre() {
        assertEquals("Two labels now read {1}.", Note.LABELS_ALIKE.of("{1}").sentence());
        assertEquals("Is {0} a column?", Reason.words("Is {0} a column?").sentence());
    }

    @Test
    void reasonsAreAlikeIfOnlyTheirNumbersDiffer() {
        Reason deeper = Refusal.CAP_REACHES_BOTTOM.of(Input.BULGE.amount(-50));
        assertTrue(Note.IN_SCENE.of(1, BOTTOM).isLike(Note.IN_SCENE.of(2, deeper)));
        assertFalse(Refusal.TOO_MANY_TERMS.of("neck", 24, 30).isLike(Refusal.TOO_MANY_TERMS.of("bulge", 24, 30)));
        assertEquals(
                List.of(BOTTOM, Note.UNDAMPED.of()), Reason.firstOfEach(Stream.of(BOTTOM, Note.UNDAMPED.of(), deeper)));
    }

    @Test
    void eachFrontEndNamesItsOwnControlEvenAfterThatIsReplaced() {
        Reason question =
                ReadingDoubt.REFERENCE_UNUSABLE.of(ReadingDoubt.NO_LIKELY_COLUMN.of("an amplitude", Control.Y_COLUMN));
        assertTrue(WindowWording.sentence(question).endsWith("name it with the menu “Measured”."));
        assertTrue(Run.sentence(question).endsWith("name it with --y."));
        assertTrue(Run.sentence(question.withControls(Map.of(Control.Y_COLUMN, Control.REFERENCE_COLUMN)))
                .endsWith("name it with --reference-y."));
    }

    @Test
    void anExplanationIsThrownAsTheSameTypeAsItsCause() {
        for (Failure failure : Failure.values()) {
            UserFacingException cause = failure.exception(Note.CANNOT_OPEN.of("a.csv", BOTTOM), null);
            assertEquals(
                    cause.getClass(),
                    ReadingDoubt.REFERENCE_UNUSABLE
                            .of(Reason.behind(cause))
                            .inPlaceOf(cause)
                            .getClass());
        }
    }

    @Test
    void anExceptionThatAProgramMakesOrSerialisesKeepsItsWordsAndItsType() throws Exception {
        assertInstanceOf(
                NoSuchModeException.class,
                Reason.behind(new NoSuchModeException("None.")).exception());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(BOTTOM.exception());
        }
        UserFacingException read =
                (UserFacingException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertEquals(BOTTOM.exception().getMessage(), Reason.behind(read).sentence());
    }

    @Test
    void theApisListsAreSentencesWithTheirReasonsBehindThem() {
        List<String> sentences = Reason.asSentences(List.of(Note.UNDAMPED.of()));
        assertEquals(List.of("Nothing damps this pocket, so Q is infinite."), sentences);
        assertEquals(List.of(Note.UNDAMPED.of()), Reason.behind(sentences));
        assertThrows(UnsupportedOperationException.class, sentences::clear);
    }

    /** A row that nothing uses is dead, and a use with too few values would fail only when it is met. */
    @Test
    void everyKindIsUsedAndWithAValueForEachPlaceInItsWords() throws IOException {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                source.append(Files.readString(file));
            }
        }
        Stream.<ReasonKind[]>of(
                        Refusal.values(), Caution.values(), Note.values(), FitFinding.values(), ReadingDoubt.values())
                .flatMap(Stream::of)
                .forEach(kind -> {
                    String name = kind.getClass().getSimpleName() + "." + kind;
                    int places = Pattern.compile("\\{(\\d)}")
                            .matcher(kind.statement() + kind.apiAdvice())
                            .results()
                            .mapToInt(place -> Integer.parseInt(place.group(1)) + 1)
                            .max()
                            .orElse(0);
                    assertTrue(
                            Pattern.compile(Pattern.quote(name) + "\\b")
                                    .matcher(source)
                                    .find(),
                            name);
                    Pattern.compile(Pattern.quote(name) + "\\s*\\.(of|exception)\\(")
                            .matcher(source)
                            .results()
                            .forEach(use -> assertTrue(arguments(source, use.end()) >= places, name));
                });
    }

    /** How many arguments a call has, whose first starts at an index. */
    private static int arguments(CharSequence source, int start) {
        int count = source.charAt(start) == ')' ? 0 : 1;
        int depth = 1;
        boolean quoted = false;
        for (int at = start; depth > 0; at++) {
            char sign = source.charAt(at);
            quoted ^= sign == '"';
            depth += quoted ? 0 : sign == '(' ? 1 : sign == ')' ? -1 : 0;
            count += !quoted && depth == 1 && sign == ',' ? 1 : 0;
        }
        return count;
    }
}
