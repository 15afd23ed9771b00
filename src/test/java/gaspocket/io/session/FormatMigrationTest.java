package gaspocket.io.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.text.RichText;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatMigrationTest {
    @TempDir
    Path folder;

    /** A session with the text as a title, as a caption, and as the name of a pin both in the session and in its scene. */
    private static Map<String, Object> holding(String text) {
        List<Object> pins = List.of(Map.of("name", text));
        return Map.of(
                "pins",
                pins,
                "figure_style",
                Map.of("title", text),
                "scenes",
                List.of(Map.of("caption", text, "state", Map.of("pins", pins))));
    }

    private static List<String> texts(Session session) {
        LectureScene scene = session.get(Settings.SCENES).get(0);
        return List.of(
                session.get(Settings.PINS).get(0).name(),
                session.get(Settings.FIGURE_STYLE).title(),
                scene.caption(),
                scene.state().get(Settings.PINS).get(0).name());
    }

    private Session opened(int version, String text) {
        Path file = folder.resolve("old.gaspocket");
        JsonFile.write(file, version, holding(text));
        return SessionFile.read(file);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "US$5/m$ of $x$",
                "$\\omega_0$",
                "C:\\$RECYCLE",
                "$$a$$",
                "$a$ is a name of the greatest length, of 48 sign"
            })
    void anEarlierTextShowsAsItWasTypedAlsoOnceSavedAgain(String text) {
        Session session = opened(4, text);
        texts(session).forEach(each -> assertEquals(text, RichText.plain(each)));

        Path again = folder.resolve("again.gaspocket");
        SessionFile.write(session, again);
        assertEquals(session, SessionFile.read(again));
    }

    @Test
    void pricesAndThePresentFormatAreLeftAlone() {
        assertEquals(Collections.nCopies(4, "$5 or $6"), texts(opened(4, "$5 or $6")));
        assertEquals(Collections.nCopies(4, "$x$"), texts(opened(5, "$x$")));
    }

    @Test
    void theSessionInThePreferencesIsMigratedToo() {
        Path file = folder.resolve("preferences.json");
        JsonFile.write(file, 3, Map.of("session", holding("$x$")));
        assertEquals(
                Collections.nCopies(4, "\\$x\\$"),
                texts(new PreferencesFile(file).loaded().session()));
    }

    @Property(tries = 500, seed = "5")
    void anyLiteralTextReadsAsItself(
            @ForAll @Chars({'$', '\\', 'a', '^', '{', ' ', '1'}) @StringLength(max = 12) String text) {
        assertEquals(text, RichText.plain(RichText.literal(text)));
    }
}
