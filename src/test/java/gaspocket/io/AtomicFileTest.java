package gaspocket.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.IoFailureException;
import gaspocket.errors.UserFacingException;
import gaspocket.figure.FigureName;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AtomicFileTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeTheOldFile() throws IOException {
        file = Files.writeString(folder.resolve("figure.gif"), "old");
    }

    private void assertUntouched() throws IOException {
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aDiskThatFillsHalfWayLeavesTheOldFile() throws IOException {
        UserFacingException refusal = assertThrows(
                IoFailureException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertTrue(refusal.getMessage().endsWith(": no space left on device."));
        assertUntouched();
    }

    @ParameterizedTest
    @EnumSource(names = {"PNG", "GIF", "MP4"})
    void aCancelLeavesTheOldFile(ExportFormat format) throws IOException {
        ExportPage picture = ExportPage.of(
                FigureName.SHAPES, SolveRequest.forScreen(Session.INITIAL), new PageSize(400, 600, 96), Map.of());
        try {
            assertThrows(
                    CancellationException.class,
                    () -> format.write(
                            picture, file, share -> Thread.currentThread().interrupt()));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertUntouched();
    }

    @Test
    void aReadOnlyFolderLeavesTheOldFile() throws IOException {
        try {
            Assumptions.assumeTrue(
                    folder.toFile().setWritable(false) && !Files.isWritable(folder), "root may write anywhere");
            assertThrows(IoFailureException.class, () -> AtomicFile.write(file, out -> out.write(1)));
            assertUntouched();
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWrittenThroughAndPermissionsAreKept() throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, out -> out.write('n'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDanglingLinkIsWrittenThroughAndALoopIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new.csv"));
        AtomicFile.write(link, out -> out.write('n'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(folder.resolve("new.csv")));

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThrows(IoFailureException.class, () -> AtomicFile.write(loop, out -> out.write('n')));
        assertTrue(Files.isSymbolicLink(loop));
    }

    @Test
    void aFileThatWindowsWillNotReplaceIsSaidToBeOpenElsewhere() {
        IOException failure = assertThrows(
                IOException.class, () -> AtomicFile.rename(folder.resolve("gone"), file, OperatingSystem.WINDOWS));
        assertTrue(AtomicFile.reason(failure).sentence().contains("close it there"));
    }

    @Test
    @EnabledOnOs(OS.WINDOWS)
    void aDriveThatIsNotThereIsNamed() {
        assumeFalse(new File("q:\\").exists());
        assertEquals(
                "'q:b.csv' names a file on the drive q:, which is not there.",
                assertThrows(InvalidInputException.class, () -> AtomicFile.path("q:b.csv"))
                        .getMessage());
    }
}
