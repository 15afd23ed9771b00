package gaspocket.figure.paint;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FontsTest {
    /** These hold the signs of a user's files, keyboard and formulas, which are not the program's own words. */
    private static final Pattern READERS = Pattern.compile("io.data|KeyboardLayouts|figure.text");

    @Test
    void theProgramsOwnWordsNeedNoOtherFont() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*(\\.java|guide\\.txt|about\\.txt)"))
                    .filter(each -> !READERS.matcher(each.toString()).find())
                    .toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.contains("\"") || !file.toString().endsWith(".java"))
                        .forEach(line -> assertTrue(Fonts.hasAll(line), file + ": " + line));
            }
        }
    }
}
