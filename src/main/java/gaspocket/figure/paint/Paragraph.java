package gaspocket.figure.paint;

import gaspocket.units.TextDirection;
import java.util.List;
import java.util.stream.Stream;

/** Breaks a text into lines. */
public final class Paragraph {
    private Paragraph() {}

    /** Each line keeps the direction of the whole. One with no space to break at, as in Chinese, is broken between signs. */
    public static List<String> lines(String text, TextStyle style, double width) {
        return style.wrap(List.of(text.split(" ", -1)), " ", width).stream()
                .flatMap(line -> style.width(line) <= width
                        ? Stream.of(line)
                        : style.wrap(SystemFonts.signsOf(line), "", width).stream())
                .map(line -> TextDirection.asLineOf(text, line))
                .toList();
    }
}
