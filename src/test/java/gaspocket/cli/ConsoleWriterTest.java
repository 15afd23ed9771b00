package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.io.OperatingSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class ConsoleWriterTest {
    @Test
    void aWindowsConsoleUsesItsOwnCodePage() {
        Properties properties = new Properties();
        properties.putAll(Map.of("native.encoding", "Cp1252", "sun.stderr.encoding", "cp850"));
        assertEquals(
                "IBM850",
                ConsoleWriter.charset("stderr", OperatingSystem.WINDOWS, properties)
                        .name());
        assertEquals(
                "windows-1252",
                ConsoleWriter.charset("stdout", OperatingSystem.WINDOWS, properties)
                        .name());
        assertEquals(StandardCharsets.UTF_8, ConsoleWriter.charset("stderr", OperatingSystem.LINUX, properties));
    }

    @Test
    void whatTheCodePageLacksIsSpelledOut() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Charset page = Charset.forName("cp850");
        try (Writer writer = new ConsoleWriter(bytes, page)) {
            writer.write("λ must be 15 µm");
        }
        assertEquals("lambda must be 15 µm", bytes.toString(page));
    }
}
