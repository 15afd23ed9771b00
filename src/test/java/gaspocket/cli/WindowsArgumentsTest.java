package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    private static List<String> meant(String line, boolean installed) {
        return WindowsArguments.programArguments(List.of(line.split(" ", -1)), installed);
    }

    @Test
    void theWordsOfJavaItselfAreLeftOut() {
        assertEquals(List.of("inspect", "λ.csv"), meant("java @jvm.options -Xmx1g -jar a.jar inspect λ.csv", false));
        assertEquals(List.of("λ.gaspocket"), meant("javaw -cp a.jar gaspocket.Main λ.gaspocket", false));
        assertEquals(List.of("--title", "-jar", "λ"), meant("java -jar a.jar --title -jar λ", false));
    }

    @Test
    void anInstalledLauncherPassesOnEveryWord() {
        assertEquals(List.of("--title", "-jar", "λ"), meant("gaspocket.exe --title -jar λ", true));
    }

    @Test
    void aStartThatHidesItsJarIsRefused() {
        assertThrows(InvalidInputException.class, () -> meant("java @all.options λ", false));
    }

    @Test
    void whereWindowsCannotBeAskedAQuestionMarkIsRefused() {
        LinkageError blocked = new UnsatisfiedLinkError();
        assertEquals(List.of("solve"), WindowsArguments.withoutQuestionMarks(List.of("solve"), blocked));
        String refusal = assertThrows(
                        InvalidInputException.class,
                        () -> WindowsArguments.withoutQuestionMarks(List.of("--title", "? = 2"), blocked))
                .getMessage();
        assertTrue(refusal.startsWith("'? = 2' may have lost a character"), refusal);
    }
}
