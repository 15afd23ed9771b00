package gaspocket;

import static gaspocket.Manual.blocks;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.Solver;
import gaspocket.rules.Input;
import gaspocket.study.session.Session;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples, run as they are written. */
class DocsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/command-line.md",
                "docs/arrays.md",
                "docs/lecture.md",
                "docs/devices.md",
                "docs/choosing.md"
            })
    void everyCommandRuns(String page) throws IOException {
        List<String> lines = blocks(page, "sh").stream()
                .flatMap(String::lines)
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> line.matches("(\\./)?gaspocket .+"))
                .toList();
        assertFalse(lines.isEmpty());
        for (String line : lines) {
            List<String> words = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+")
                    .matcher(line)
                    .results()
                    .map(word -> word.group().replaceAll("['\"]", ""))
                    .collect(Collectors.toCollection(ArrayList::new));
            int output = words.indexOf("-o") + 1;
            Path file = folder.resolve(words.get(output).replace("./", ""));
            words.set(output, file.toString());
            Run run = Run.of(words.subList(1, words.size()));
            assertEquals(0, run.exit(), line + ": " + run.err());
            assertTrue(output > 0 ? Files.size(file) > 1000 : run.out().lines().count() > 1, line);
        }
    }

    @Test
    void theSessionOpensAndEveryKeyIsListed() throws IOException {
        Path file = Files.writeString(
                folder.resolve("example.gaspocket"),
                blocks("docs/sessions.md", "json").get(0));
        Session session = SessionFile.read(file);
        assertEquals(1024.9, session.get(Input.DENSITY));
        assertTrue(Run.of(List.of("solve", "--session", file.toString())).out().contains("clean"));
        String page = Files.readString(Path.of("docs/sessions.md"));
        session.toData().keySet().forEach(key -> assertTrue(page.contains("`" + key + "`"), key));
    }

    @Test
    void theJavaExamplePrintsWhatThePageSaysWithCommonsMathAlone() throws Exception {
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                blocks("docs/java-api.md", "java").get(0));
        URL ours = Solver.class.getProtectionDomain().getCodeSource().getLocation();
        URL math = Complex.class.getProtectionDomain().getCodeSource().getLocation();
        String classPath = Path.of(ours.toURI()) + File.pathSeparator + Path.of(math.toURI());
        assertEquals(
                0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", classPath, source.toString()));

        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream before = System.out;
        URL[] path = {folder.toUri().toURL(), ours, math};
        try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            alone.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(before);
        }
        assertEquals(
                blocks("docs/java-api.md", "text").get(0).lines().toList(),
                printed.toString(StandardCharsets.UTF_8).lines().toList());
    }
}
