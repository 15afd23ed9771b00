package gaspocket.io.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.errors.IoFailureException;
import gaspocket.physics.FlowModel;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesFileTest {
    private static final Session CLEAN = Session.INITIAL.with(Settings.MODEL, FlowModel.CLEAN);

    @TempDir
    Path folder;

    private static SavedWindowState with(boolean dark, String... recent) {
        return new SavedWindowState(Session.INITIAL, List.of(), false, dark, 1, List.of(recent));
    }

    @Test
    void aDamagedFileKeepsWhatIsSoundAndIsCopiedAside() throws IOException {
        Path file = folder.resolve("new/preferences.json");
        SavedWindowState saved =
                new SavedWindowState(CLEAN, List.of(1.0, 2.0, 900.0, 700.0), true, true, 1.3, List.of("a"));
        new PreferencesFile(file).save(saved);
        assertEquals(saved, new PreferencesFile(file).loaded());

        String damaged = Files.readString(file).replace("\"clean\"", "7");
        PreferencesFile read = new PreferencesFile(Files.writeString(file, damaged));
        assertEquals(
                new SavedWindowState(Session.forNewWindow(), saved.bounds(), true, true, 1.3, List.of("a")),
                read.loaded());
        assertTrue(read.readError().orElseThrow().sentence().contains("preferences.json.old"));
        assertEquals(damaged, Files.readString(folder.resolve("new/preferences.json.old")));

        Files.write(file, new byte[] {0, -1, 3, 0});
        assertEquals(SavedWindowState.INITIAL, new PreferencesFile(file).loaded());
        assertEquals(SavedWindowState.INITIAL, new PreferencesFile(folder).loaded());
        assertThrows(
                IoFailureException.class, () -> new PreferencesFile(file.resolve("under-a-file.json")).save(saved));
    }

    @Test
    void twoWindowsKeepEachOthersChanges() {
        Path file = folder.resolve("preferences.json");
        new PreferencesFile(file).save(with(false, "old"));
        PreferencesFile first = new PreferencesFile(file);
        PreferencesFile second = new PreferencesFile(file);
        first.save(with(true, "a", "old"));
        second.save(with(false, "b", "old"));
        first.save(with(true, "a", "old"));
        assertEquals(with(true, "b", "a", "old"), new PreferencesFile(file).loaded());
    }

    @Test
    void aSecondWindowDoesNotDropTheFirstOnesScenes() {
        Path file = folder.resolve("two.json");
        PreferencesFile first = new PreferencesFile(file);
        PreferencesFile second = new PreferencesFile(file);
        assertTrue(first.isFirstLaunch());
        first.save(new SavedWindowState(Tour.session(), List.of(), false, false, 1, List.of()));
        second.save(
                new SavedWindowState(Session.INITIAL.with(Settings.MODE, 2), List.of(), false, false, 1, List.of()));
        PreferencesFile third = new PreferencesFile(file);
        assertFalse(third.isFirstLaunch());
        assertEquals(
                Tour.session().get(Settings.SCENES), third.loaded().session().get(Settings.SCENES));
    }
}
