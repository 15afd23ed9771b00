package gaspocket.desktop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.io.session.SavedWindowState;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.FlowModel;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a headless screen cannot show: the window manager, keyboard layouts, locales and the shell. Run by -Pdesktop. */
class DesktopIT extends DesktopFixture {
    private static final int CTRL = 37;
    private static final int SHIFT = 50;

    private void awaitPreferences(String what, Predicate<SavedWindowState> condition) throws Exception {
        desktop.await(what, () -> condition.test(desktop.preferences()));
    }

    private Path session(String name, FlowModel model) {
        SessionFile.write(Session.INITIAL.with(Settings.MODEL, model), folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void onALoadedMachineTheWindowOpensAtItsSizeAndKeepsAMinimum() throws Exception {
        for (int i = 0; i < 5; i++) {
            desktop.spawn("while :; do :; done");
        }
        Desktop.Window window = desktop.launch("");
        desktop.shell("xdotool key ctrl+t");
        awaitPreferences("the dark theme", SavedWindowState::dark);
        assertEquals(1400, desktop.size(window).get(0), 10);
        assertEquals(1400, desktop.preferences().bounds().get(2), 10);
        desktop.shell("xdotool windowsize " + window.id() + " 100 100");
        desktop.await("the minimum size", () -> Math.abs(desktop.size(window).get(0) - 720) < 10);
    }

    @Test
    void presentingEndsWhenTheSystemLeavesFullScreen() throws Exception {
        Desktop.Window window = desktop.launch("");
        desktop.shell("xdotool key F5 ctrl+t");
        awaitPreferences("the dark theme", SavedWindowState::dark);
        desktop.await("full screen", () -> desktop.size(window).get(0) == 1600);
        desktop.shell("wmctrl -i -r " + window.id() + " -b remove,fullscreen");
        desktop.await("the old size", () -> desktop.size(window).get(0) < 1500);
        desktop.shell("xdotool key ctrl+t");
        awaitPreferences("the light theme", saved -> !saved.dark());
        // Had the presentation gone on, this F5 would do nothing.
        desktop.shell("xdotool key F5");
        desktop.await("full screen again", () -> desktop.size(window).get(0) == 1600);
    }

    @Test
    void shortcutsWorkUnderOtherLayoutsAndAClickerSteps() throws Exception {
        desktop.launch("");
        desktop.shell("setxkbmap de");
        desktop.chord(CTRL, SHIFT, 19);
        awaitPreferences("Ctrl+= under de", saved -> saved.zoom() == 1.1);
        desktop.shell("setxkbmap fr");
        desktop.chord(CTRL, 19);
        desktop.chord(CTRL, 82);
        desktop.chord(CTRL, 11);
        awaitPreferences(
                "Ctrl+0, keypad minus and 2 under fr",
                saved -> saved.zoom() == 0.9 && saved.session().get(Settings.TAB) == Settings.Tab.PIT);
        desktop.shell("setxkbmap ru");
        desktop.chord(CTRL, 28);
        desktop.shell("xdotool key Next");
        awaitPreferences(
                "Ctrl+T under ru, and the clicker",
                saved -> saved.dark() && saved.session().get(Settings.TAB) == Settings.Tab.RESPONSE);
    }

    @Test
    void aDamagedFileStillOpensTheWindowAndTwoWindowsKeepTheirRecentFiles() throws Exception {
        Files.writeString(folder.resolve("new.gaspocket"), "{\"format_version\": 99}");
        Desktop.Window first = desktop.launch("new.gaspocket");
        Path shouted = session("A.GASPOCKET", FlowModel.CLEAN);
        desktop.quit(desktop.launch("A.GASPOCKET"));
        desktop.quit(first);
        assertEquals(List.of(shouted.toString()), desktop.preferences().recent());
    }

    @Test
    void theSystemsDialogSavesWithTheExtension() throws Exception {
        desktop.launch("");
        desktop.shell(
                "xdotool key ctrl+s; xdotool search --sync --onlyvisible --name 'Save the session' windowactivate --sync; sleep 1");
        desktop.shell("xdotool key ctrl+a type '" + folder + "/Oh0.03'; sleep 0.5; xdotool key Return");
        desktop.await("the file", () -> Files.exists(folder.resolve("Oh0.03.gaspocket")));
    }

    @Test
    void aDroppedFileOpens() throws Exception {
        session("dropped.gaspocket", FlowModel.MODIFIED);
        desktop.launch("");
        desktop.spawn("exec \"$JAVA\" -cp \"$ROOT/target/gaspocket.jar:$ROOT/target/test-classes\" "
                + FileDragSource.class.getName() + " dropped.gaspocket");
        desktop.shell("xdotool search --sync --onlyvisible --name 'drag source'");
        desktop.await("the drop", () -> {
            desktop.shell(
                    "xdotool mousemove 30 30 mousedown 1; for x in 35 45 60 200 400 600 610; do xdotool sleep 0.15 mousemove $x $x; done; xdotool sleep 0.3 mouseup 1 sleep 1.5");
            return desktop.preferences().session().get(Settings.MODEL) == FlowModel.MODIFIED;
        });
    }

    @Test
    void aDisplayThatDoesNotAnswerIsNamedAsTheCause() throws IOException {
        assertTrue(desktop.shell("DISPLAY=:9876 " + Desktop.PROGRAM).contains("the display ':9876' does not answer"));
    }

    @Test
    void standardOutputByNameIsAppendedToAndAClosedPipeIsNoError() throws IOException {
        String lines = desktop.shell(
                "echo first >log; { " + Desktop.PROGRAM + " solve -o /dev/stdout; echo last; } >>log; cat log");
        assertTrue(
                lines.startsWith("first")
                        && lines.endsWith("last")
                        && lines.lines().count() == 6,
                lines);
        assertEquals(
                "0",
                desktop.shell(Desktop.PROGRAM + " sweep --points 5000 | head -c 1 >/dev/null; echo ${PIPESTATUS[0]}"));
        assertTrue(desktop.shell(Desktop.PROGRAM + " solve >/dev/full").startsWith("Cannot write"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_ALL=C", "-u LC_ALL LANG=C", "-u LC_ALL LANG=xx_YY.UTF-8"})
    void theLauncherWritesAnyNameInAnAsciiLocale(String locale) throws IOException {
        assertEquals(
                "größe.csv",
                desktop.shell("mkdir Übung; cd Übung; env " + locale
                        + " \"$ROOT/gaspocket\" solve -o größe.csv; ls; rm -r ../Übung"));
    }

    @Test
    void aCaptionLeavesTheChartsTheirRoom() throws Exception {
        SessionFile.write(
                Session.INITIAL.with(
                        Settings.SCENES, List.of(new LectureScene("many words ".repeat(20), Session.INITIAL))),
                folder.resolve("talk.gaspocket"));
        Desktop.Window window = desktop.launch("talk.gaspocket");
        String pointer = "xdotool mousemove --window " + window.id();
        desktop.await("a drag across the chart to move P", () -> {
            desktop.shell(
                    pointer + " 500 330 mousedown 1 sleep 0.2; " + pointer + " 600 330 sleep 0.2 mouseup 1 sleep 1.5");
            return !desktop.preferences().session().pocket().equals(Session.INITIAL.pocket());
        });
    }

    @Test
    void aCopyIsThePngOfAnExportAndIsOnWhiteInTheFormatsWithNoTransparency() throws Exception {
        FigureStyle clear = FigureStyle.INITIAL.withGround(FigureStyle.Ground.TRANSPARENT);
        SessionFile.write(Session.INITIAL.with(Settings.FIGURE_STYLE, clear), folder.resolve("clear.gaspocket"));
        Desktop.Window window = desktop.launch("clear.gaspocket");
        desktop.shell("xdotool key ctrl+shift+c");
        String paste = "xclip -selection clipboard -out -target ";
        desktop.await("the picture", () -> desktop.shell(paste + "TARGETS").contains("image/png"));
        for (String format : List.of("png", "jpeg", "bmp")) {
            desktop.shell(paste + "image/" + format + " > pasted." + format);
            int corner =
                    ImageIO.read(folder.resolve("pasted." + format).toFile()).getRGB(0, 0);
            assertEquals(format.equals("png") ? 0x00ffffff : 0xffffffff, corner, format);
        }
        desktop.shell(Desktop.PROGRAM + " figure modes --session clear.gaspocket --size slide -o saved.png");
        assertEquals(-1, Files.mismatch(folder.resolve("saved.png"), folder.resolve("pasted.png")));
        desktop.quit(window);
    }

    @Test
    void aDragPrintsNoWarningOfGtkAboutAwt() throws Exception {
        Desktop.Window window = desktop.launch("2> printed.txt");
        desktop.shell("xdotool mousemove --window " + window.id()
                + " 130 128 mousedown 1 mousemove_relative 40 0 mouseup 1 key ctrl+t");
        awaitPreferences("the dark theme", SavedWindowState::dark);
        desktop.quit(window);
        String printed = Files.readString(folder.resolve("printed.txt"));
        assertFalse(printed.contains("XSetErrorHandler"), printed);
    }
}
