package gaspocket.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import gaspocket.errors.IoFailureException;
import gaspocket.figure.FigureName;
import gaspocket.io.data.DataFile;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.io.session.PreferencesFile;
import gaspocket.io.session.SavedWindowState;
import gaspocket.io.session.SessionFile;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading and writing under the rules that Windows and macOS have for paths, in memory. */
@ParameterizedClass
@ValueSource(strings = {"Windows", "macOS"})
class OtherSystemsTest {
    private final FileSystem disk;
    private final Path folder;

    OtherSystemsTest(String system) throws IOException {
        disk = Jimfs.newFileSystem(system.equals("Windows") ? Configuration.windows() : Configuration.osX());
        folder = Files.createDirectory(disk.getPath("Übung 1"));
    }

    @AfterEach
    void close() throws IOException {
        disk.close();
    }

    @Test
    void aNameInAnotherCaseIsTheSameFileAndNoDraftIsLeft() throws IOException {
        SessionFile.write(Session.INITIAL, folder.resolve("pit.gaspocket"));
        Session changed = Session.INITIAL.with(Settings.THERMAL, true);
        SessionFile.write(changed, folder.resolve("PIT.gaspocket"));
        assertEquals(changed, SessionFile.read(folder.resolve("Pit.GASPOCKET")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(1, files.count());
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndAMissingFolderIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "old");
        assertThrows(
                IoFailureException.class,
                () -> AtomicFile.write(file, out -> {
                    throw new IOException("The disk is full");
                }));
        assertEquals("old", Files.readString(file));
        assertTrue(assertThrows(IoFailureException.class, () -> AtomicFile.write(folder.resolve("no/a.csv"), out -> {}))
                .getMessage()
                .contains("no such file or folder"));
        assertTrue(assertThrows(IoFailureException.class, () -> AtomicFile.write(folder, out -> {}))
                .getMessage()
                .contains("it is a folder"));
    }

    @Test
    void aLinkIsWrittenThrough() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), disk.getPath("real.csv"));
        AtomicFile.write(link, out -> out.write('n'));
        assertEquals("n", Files.readString(folder.resolve("real.csv")));
    }

    @Test
    void preferencesMakeTheirFolderAndADamagedFileIsKept() throws IOException {
        Path path = folder.resolve("gaspocket").resolve("preferences.json");
        SavedWindowState dark = new SavedWindowState(
                Session.INITIAL,
                List.of(),
                false,
                true,
                1,
                List.of(path.toAbsolutePath().toString()));
        new PreferencesFile(path).save(dark);
        assertEquals(dark, new PreferencesFile(path).loaded());
        Files.writeString(path, "{");
        assertTrue(new PreferencesFile(path).readError().isPresent());
        assertEquals("{", Files.readString(path.resolveSibling("preferences.json.old")));
    }

    @Test
    void aMeasurementIsReadAndAFigureWrittenUnderNamesInCapitals() throws IOException {
        Path sweep = Files.writeString(folder.resolve("SWEEP.CSV"), "f (kHz),amplitude\r\n1,2\r\n2,5\r\n3,1\r\n");
        assertFalse(SessionFile.looksLikeOne(sweep));
        assertEquals(3, DataFile.read(sweep).tables().get(0).rows());
        Path picture = folder.resolve("SHAPES.PNG");
        ExportFormat.of(picture, ExportFormat.STILLS)
                .write(
                        ExportPage.of(
                                FigureName.SHAPES,
                                SolveRequest.forScreen(Session.INITIAL),
                                new PageSize(400, 200, 96),
                                Map.of()),
                        picture,
                        share -> {});
        assertEquals(Session.INITIAL.pocket(), SessionFile.read(picture).pocket());
    }
}
