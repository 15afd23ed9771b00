package gaspocket.io.export;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.TextWarnings;
import gaspocket.figure.paint.FigureLabel;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.text.RichText;
import gaspocket.units.Typography;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The labels of a page that an author may change, as they were drawn.
 *
 * @param page the box of the whole page, in the units of the labels' boxes
 * @param spots every place of every label; one label may stand in several
 * @param otherTexts the title, the caption and the names that a user has typed
 */
public record PageLabels(Rect page, List<Hotspot.Label> spots, List<String> otherTexts) {
    /** Each label once, in the order of drawing. "mode 0" is among them even if it stands only in "mode 0 (no plateau)". */
    public List<FigureLabel> all() {
        return spots.stream()
                .map(Hotspot.Label::label)
                .flatMap(label -> Stream.concat(label.base().stream(), Stream.of(label)))
                .distinct()
                .toList();
    }

    /** The label that a user means, who may type its name with or without dollar signs, and its exponents after a ^. */
    public Optional<FigureLabel> named(String typed) {
        return Stream.<UnaryOperator<String>>of(String::strip, text -> Typography.plainLine(RichText.plain(text)))
                .flatMap(spelling -> all().stream()
                        .filter(label -> spelling.apply(label.name()).equals(spelling.apply(typed))))
                .findFirst();
    }

    /** The labels that the author has changed, and not removed. */
    private List<FigureLabel> rewritten() {
        return all().stream().filter(FigureLabel::isRewritten).toList();
    }

    /** What an author should know about their words, which this computer draws or else the reader's. */
    public List<Reason> warnings(boolean drawnHere) {
        List<String> typed = Stream.concat(
                        otherTexts.stream(), rewritten().stream().map(FigureLabel::text))
                .toList();
        List<Reason> ofSigns = drawnHere ? TextWarnings.drawnHere(typed) : TextWarnings.drawnByReader(typed);
        return Stream.concat(ofSigns.stream(), warningsOnPlaces().stream()).toList();
    }

    /** Where an author's words do not fit, or make two labels alike. */
    private List<Reason> warningsOnPlaces() {
        Stream<Reason> tooLong = rewritten().stream()
                .filter(label -> spots.stream().anyMatch(spot -> spot.label().equals(label) && !fits(spot.box())))
                .map(label -> Note.NO_ROOM_FOR_LABEL.of(ErrorPhrases.quote(label.text())));
        Stream<Reason> alike = rewritten().stream()
                .map(FigureLabel::text)
                .filter(text -> all().stream()
                                .filter(other -> other.text().equals(text))
                                .count()
                        > 1)
                .map(text -> Note.LABELS_ALIKE.of(ErrorPhrases.quote(text)));
        return Stream.concat(tooLong, alike).distinct().toList();
    }

    private boolean fits(Rect box) {
        return page.shape().contains(box.shape());
    }
}
