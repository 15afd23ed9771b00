package gaspocket.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.CommandRunner;
import gaspocket.cli.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorLogTest {
    @Test
    void theLogKeepsTheNewestEntriesWithinItsBound(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("errors.log");
        for (int i = 0; i < 100; i++) {
            ErrorLog.append(file, "Failure " + i + ".", new IllegalStateException("x".repeat(200 * i)));
        }
        String log = Files.readString(file);
        assertTrue(log.length() <= ErrorLog.MAX_CHARACTERS && log.startsWith("== ") && log.contains("Failure 99."));
    }

    @Test
    void aFaultInACommandIsOneSentenceThatNamesTheLog() {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(),
                new StringWriter(),
                new PrintWriter(err, true),
                () -> false,
                () -> false);
        assertEquals(CommandRunner.FAILED, CommandRunner.exitCode(terminal, () -> {
            throw new IllegalStateException();
        }));
        assertTrue(err.toString().contains(ErrorLog.location().toString())
                && err.toString().lines().count() == 1);
    }
}
