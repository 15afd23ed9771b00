package gaspocket.figure;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.paint.SystemFonts;
import gaspocket.figure.text.RichText;
import gaspocket.figure.text.ShownAsTyped;
import gaspocket.numerics.BoundedCache;
import gaspocket.study.result.Remark;
import gaspocket.study.session.LectureScene;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The warnings for a user's texts: of mathematics that is not understood, and of signs that no font can draw. */
public final class TextWarnings {
    /** The faults of each text are cached, because the window checks every caption after each change. */
    private static final BoundedCache<String, Faults> FAULTS = new BoundedCache<>(500);

    private record Faults(List<ShownAsTyped> notUnderstood, List<String> missingSigns) {
        static Faults of(String text) {
            return new Faults(RichText.parse(text).notUnderstood(), SystemFonts.missingSigns(RichText.plain(text)));
        }
    }

    private TextWarnings() {}

    /** For texts that this computer draws: in pixels, or in a PDF. */
    public static List<Reason> drawnHere(List<String> texts) {
        return of(texts, "", "so the picture has a box for each");
    }

    /** For texts that stay text, and that a browser or an editor draws. */
    public static List<Reason> drawnByReader(List<String> texts) {
        return of(texts, "", "so a reader who lacks one too sees boxes");
    }

    /** For the window: the names in its legends, and the first caption that needs a warning. */
    public static List<Remark> inWindow(Session session) {
        String ending = "so install a font that can";
        List<String> names = Stream.concat(
                        session.get(Settings.PINS).stream().map(PinnedCurves::name),
                        Stream.of(
                                session.get(Settings.POCKET_NAME),
                                RichText.literal(
                                        session.get(Settings.MEASUREMENT).name())))
                .toList();
        List<LectureScene> scenes = session.get(Settings.SCENES);
        List<Reason> ofCaption = IntStream.range(0, scenes.size())
                .mapToObj(i -> of(List.of(scenes.get(i).caption()), " in the caption of scene " + (i + 1), ending))
                .filter(warnings -> !warnings.isEmpty())
                .findFirst()
                .orElse(List.of());
        return Remark.joined(Remark.warnings(of(names, " in the legend", ending)), Remark.warnings(ofCaption));
    }

    private static List<Reason> of(List<String> texts, String place, String ending) {
        List<Faults> faults =
                texts.stream().map(text -> FAULTS.get(text, Faults::of)).toList();
        Stream<Reason> ofMathematics = faults.stream()
                .flatMap(each -> each.notUnderstood.stream())
                .distinct()
                .map(typed -> typed.warning(place));
        List<String> missing = faults.stream()
                .flatMap(each -> each.missingSigns.stream())
                .distinct()
                .toList();
        return Stream.concat(ofMathematics, ofMissingSigns(missing, place, ending).stream())
                .toList();
    }

    /**
     * The warning for signs that no font has. It could not show them either, so it gives the Unicode number and name of
     * the first, and counts the rest.
     */
    private static List<Reason> ofMissingSigns(List<String> missing, String place, String ending) {
        if (missing.isEmpty()) {
            return List.of();
        }
        int first = missing.get(0).codePointAt(0);
        String name = Character.isDefined(first) ? " " + Character.getName(first) : "";
        String others = missing.size() == 1
                ? ""
                : missing.size() == 2 ? " or one other sign" : " or " + (missing.size() - 1) + " other signs";
        return List.of(
                Note.SIGN_HAS_NO_FONT.of(String.format(Locale.ROOT, "U+%04X", first) + name + others, place, ending));
    }
}
