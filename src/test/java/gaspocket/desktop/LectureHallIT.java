package gaspocket.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.app.ReportingTour;
import gaspocket.app.ReportingTour.Report;
import gaspocket.io.session.SessionFile;
import gaspocket.study.lecture.Tour;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A lecture in the real window: clickers, a projector that changes the resolution, and quitting. Run by -Pdesktop. */
class LectureHallIT extends DesktopFixture {
    private static final List<LectureScene> TOUR = Tour.session().get(Settings.SCENES);

    /** The X codes of a clicker's keys. A clicker sends a position, whatever the layout prints on it. */
    enum Key {
        PAGE_DOWN("117"),
        PAGE_UP("112"),
        RIGHT("114"),
        LEFT("113"),
        DOWN("116"),
        UP("111"),
        KEYPAD_RIGHT("85"),
        KEYPAD_LEFT("83"),
        B("56"),
        FULL_STOP("60"),
        F5("71"),
        SHIFT_F5("50+71"),
        ESCAPE("Escape");

        private final String codes;

        Key(String codes) {
            this.codes = codes;
        }
    }

    private Desktop.Window openTour() throws Exception {
        Desktop.Window window = desktop.launch(ReportingTour.class, "report");
        desktop.await("the first scene", () -> Files.exists(folder.resolve("report")));
        return window;
    }

    private Report report() throws IOException {
        return Report.read(folder.resolve("report"));
    }

    /** What the window shows once it has had a key, and has ended any glide. */
    private Report press(String key) throws Exception {
        int before = report().keys();
        desktop.shell("xdotool key " + key);
        desktop.await("the key " + key, () -> report().keys() > before);
        return report();
    }

    private void pressAndExpect(Key key, int place) throws Exception {
        Report report = press(key.codes);
        assertEquals(place, report.place(), "the scene after " + key);
        assertFalse(report.changed(), key + " changed scene " + (place + 1));
        assertEquals(key != Key.ESCAPE, report.presenting(), "presenting after " + key);
    }

    private void awaitSize(Desktop.Window window, int width, int height) throws Exception {
        desktop.await(width + " × " + height, () -> desktop.size(window).equals(List.of(width, height)));
    }

    private void awaitFit(Desktop.Window window, int width, int height) throws Exception {
        desktop.await("the window to fit", () -> desktop.liesWithin(window, width, height));
    }

    private void blankAndComeBack(Key blank, Key back, int place) throws Exception {
        pressAndExpect(blank, place);
        desktop.await("a black screen", desktop::isBlack);
        pressAndExpect(back, place);
        desktop.await("the picture", () -> !desktop.isBlack());
    }

    @ParameterizedTest
    @CsvSource({
        "us, F5, PAGE_DOWN, PAGE_UP, FULL_STOP",
        "de, SHIFT_F5, RIGHT, LEFT, B",
        "fr, F5, DOWN, UP, FULL_STOP",
        "ru, SHIFT_F5, KEYPAD_RIGHT, KEYPAD_LEFT, B"
    })
    void theWholeTourIsGivenWithAClicker(String layout, Key start, Key next, Key previous, Key blank) throws Exception {
        desktop.setResolution(1280, 720);
        Desktop.Window window = openTour();
        pressAndExpect(start, 0);
        awaitSize(window, 1280, 720);
        // A slider has the focus throughout, as it has after a lecturer's drag.
        press("ctrl+shift+s");
        assertTrue(press("Tab").focus().endsWith("-slider"));
        desktop.shell("setxkbmap " + layout);
        blankAndComeBack(blank, blank, 0);
        int last = TOUR.size() - 1;
        for (int place = 1; place <= last; place++) {
            pressAndExpect(next, place);
            pressAndExpect(start, place);
        }
        pressAndExpect(next, last);
        pressAndExpect(previous, last - 1);
        blankAndComeBack(blank, next, last - 1);
        // Some start buttons send Esc every other time.
        pressAndExpect(blank, last - 1);
        pressAndExpect(Key.ESCAPE, last - 1);
        desktop.await("the window's frame", () -> desktop.size(window).get(1) < 720);
        pressAndExpect(start, last - 1);
        awaitSize(window, 1280, 720);
        desktop.await("the picture", () -> !desktop.isBlack());
        pressAndExpect(next, last);
    }

    @Test
    void aPresentationFollowsTheResolutionAndLeavesAWindowThatFits() throws Exception {
        Desktop.Window window = openTour();
        pressAndExpect(Key.F5, 0);
        awaitSize(window, 1600, 1000);
        pressAndExpect(Key.RIGHT, 1);
        double large = report().typeSize();
        desktop.setResolution(1280, 720);
        awaitSize(window, 1280, 720);
        desktop.await("smaller type", () -> Math.abs(report().typeSize() / large - 0.8) < 0.02);
        desktop.setResolution(640, 480);
        awaitSize(window, 640, 480);
        desktop.setResolution(1280, 720);
        awaitSize(window, 1280, 720);
        pressAndExpect(Key.RIGHT, 2);
        pressAndExpect(Key.ESCAPE, 2);
        desktop.await("the window's frame", () -> desktop.size(window).get(1) != 720);
        awaitFit(window, 1280, 720);
    }

    @Test
    void theWindowShrinksWithTheScreenMaximisedOrNot() throws Exception {
        Desktop.Window window = desktop.launch("");
        desktop.setResolution(1280, 720);
        awaitFit(window, 1280, 720);
        desktop.shell("wmctrl -i -r " + window.id() + " -b add,maximized_vert,maximized_horz");
        desktop.await("a maximised window", () -> desktop.preferences().maximised());
        desktop.setResolution(640, 480);
        awaitFit(window, 640, 480);
        desktop.shell("wmctrl -i -r " + window.id() + " -b remove,maximized_vert,maximized_horz");
        desktop.await("a normal window", () -> !desktop.preferences().maximised());
        awaitFit(window, 640, 480);
    }

    @Test
    void anUnchangedLectureQuitsAtOnceAndAChangedOneIsSavedFromTheQuestion() throws Exception {
        SessionFile.write(Session.INITIAL.with(Settings.SCENES, TOUR), folder.resolve("talk.gaspocket"));
        desktop.quit(desktop.launch("--session talk.gaspocket --model clean"));

        Desktop.Window window = desktop.launch("");
        desktop.shell("xdotool key F7 Return");
        desktop.await(
                "one more scene",
                () -> desktop.preferences().session().get(Settings.SCENES).size() > TOUR.size());
        chooseToSaveOnQuitting();
        desktop.shell("xdotool key Escape");
        desktop.await("the dialog to close", () -> !desktop.shell("wmctrl -l").contains("Save the session"));
        desktop.shell("xdotool windowactivate --sync " + window.id());
        chooseToSaveOnQuitting();
        desktop.shell("xdotool key ctrl+a type '" + folder + "/longer'; sleep 0.5; xdotool key Return");
        desktop.await("the program to end", () -> !window.process().isAlive());
        assertEquals(
                TOUR.size() + 1,
                SessionFile.read(folder.resolve("longer.gaspocket"))
                        .get(Settings.SCENES)
                        .size());
    }

    private void chooseToSaveOnQuitting() throws Exception {
        desktop.shell("xdotool key ctrl+q sleep 1 key Tab Tab space");
        desktop.await("the system's dialog", () -> desktop.shell("wmctrl -l").contains("Save the session"));
        desktop.shell("xdotool search --onlyvisible --name 'Save the session' windowactivate --sync; sleep 1");
    }
}
