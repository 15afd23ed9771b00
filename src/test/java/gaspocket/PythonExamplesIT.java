package gaspocket;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's Python, run as it is written against the built jar. The variable PYTHON names an interpreter that has pandas and JPype. */
class PythonExamplesIT {
    private static final String PAGE = "docs/python.md";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void printsWhatThePageSays(int example) throws IOException, InterruptedException {
        Files.copy(Path.of("target/gaspocket.jar"), folder.resolve("gaspocket.jar"));
        Files.writeString(
                folder.resolve("example.py"), Manual.blocks(PAGE, "python").get(example));
        Path printed = folder.resolve("printed.txt");
        ProcessBuilder python = new ProcessBuilder(System.getenv().getOrDefault("PYTHON", "python3"), "example.py")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        python.environment().put("JAVA_HOME", System.getProperty("java.home"));

        int exit = python.start().waitFor();

        assertEquals(Manual.blocks(PAGE, "text").get(example).lines().toList(), Files.readAllLines(printed));
        assertEquals(0, exit);
    }
}
