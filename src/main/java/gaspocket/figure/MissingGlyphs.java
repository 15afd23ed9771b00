package gaspocket.figure;

import gaspocket.figure.paint.SystemFonts;
import gaspocket.study.result.Remark;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The warning for signs in a user's words that no font can draw. */
public final class MissingGlyphs {
    private MissingGlyphs() {}

    /** For words that this computer draws: in pixels, or in a PDF. */
    public static List<String> drawnHere(String words) {
        return warning(words, "", "so the picture has a box for each");
    }

    /** For words that stay text, and that a browser or an editor draws. */
    public static List<String> drawnByReader(String words) {
        return warning(words, "", "so a reader who lacks one too sees boxes");
    }

    /** For the window: the names in its legends, and the first caption that has such signs. */
    public static List<Remark> inWindow(Session session) {
        String ending = "so install a font that can";
        String names = Stream.concat(
                        session.get(Settings.PINS).stream().map(PinnedCurves::name),
                        Stream.of(session.get(Settings.MEASUREMENT).name()))
                .collect(Collectors.joining(" "));
        List<LectureScene> scenes = session.get(Settings.SCENES);
        Stream<String> captions = IntStream.range(0, scenes.size())
                .boxed()
                .flatMap(i -> warning(scenes.get(i).caption(), " in the caption of scene " + (i + 1), ending).stream())
                .limit(1);
        return Remark.warnings(Stream.concat(warning(names, " in the legend", ending).stream(), captions)
                .toList());
    }

    /** The sentence could not show the signs on this computer either, so it names the first. */
    private static List<String> warning(String words, String place, String ending) {
        List<String> missing = SystemFonts.missingSigns(words);
        if (missing.isEmpty()) {
            return List.of();
        }
        int first = missing.get(0).codePointAt(0);
        String name = Character.isDefined(first) ? " " + Character.getName(first) : "";
        String others = missing.size() == 1
                ? ""
                : missing.size() == 2 ? " or one other sign" : " or " + (missing.size() - 1) + " other signs";
        return List.of(String.format(
                Locale.ROOT,
                "No font on this computer can draw U+%04X%s%s%s, %s.",
                first,
                name,
                others,
                place,
                ending));
    }
}
