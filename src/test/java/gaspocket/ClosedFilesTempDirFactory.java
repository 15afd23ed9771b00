package gaspocket;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDirFactory;

/** Makes every test's temporary folder. Windows cannot delete a file that is still open; this fails such a test on Linux too. */
public final class ClosedFilesTempDirFactory implements TempDirFactory {
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");
    private Path folder;

    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext extension) throws IOException {
        folder = Files.createTempDirectory("junit");
        return folder;
    }

    @Override
    public void close() throws IOException {
        if (Files.isDirectory(DESCRIPTORS)) {
            try (Stream<Path> descriptors = Files.list(DESCRIPTORS)) {
                List<Path> open = descriptors
                        .flatMap(ClosedFilesTempDirFactory::target)
                        .filter(path -> path.startsWith(folder))
                        .toList();
                if (!open.isEmpty()) {
                    throw new IOException("The test left open " + open);
                }
            }
        }
    }

    private static Stream<Path> target(Path descriptor) {
        try {
            return Stream.of(Files.readSymbolicLink(descriptor));
        } catch (IOException closedMeanwhile) {
            return Stream.empty();
        }
    }
}
