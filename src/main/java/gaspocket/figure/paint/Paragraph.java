package gaspocket.figure.paint;

import gaspocket.figure.text.Span;
import gaspocket.numerics.BoundedCache;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Breaks a text into lines. */
public final class Paragraph {
    private static final Pattern AROUND_SPACES = Pattern.compile("(?<= )|(?= )");
    private static final Span SPACE = new Span(" ", Span.Kind.WORDS);

    /** A layout asks for the lines of a caption many times over. */
    private static final BoundedCache<Key, List<TextLine>> LINES = new BoundedCache<>(500);

    private record Key(String text, TextStyle style, double width) {}

    private final String words;
    private final TextStyle style;
    private final double width;
    private final List<TextLine> lines = new ArrayList<>();
    private final List<Span> line = new ArrayList<>();
    private double used;

    private Paragraph(String words, TextStyle style, double width) {
        this.words = words;
        this.style = style;
        this.width = width;
    }

    /**
     * Breaks at each line break, and at spaces outside formulas. A word that is wider than the line, such as a Chinese sentence, is
     * broken between signs. Each line keeps the direction of its paragraph.
     */
    public static List<TextLine> lines(String text, TextStyle style, double width) {
        return LINES.get(
                new Key(text, style, width),
                missing -> Stream.of(text.split("\n", -1))
                        .map(style::read)
                        .flatMap(read -> new Paragraph(read.words(), style, width).broken(read.spans()).stream())
                        .toList());
    }

    private List<TextLine> broken(List<Span> spans) {
        List<Span> word = new ArrayList<>();
        for (Span span : spans) {
            for (String piece : span.isFormula() ? new String[] {span.text()} : AROUND_SPACES.split(span.text(), -1)) {
                if (span.withText(piece).equals(SPACE)) {
                    addWord(word);
                    word = new ArrayList<>();
                    line.add(SPACE);
                    used += style.width(" ");
                } else {
                    word.add(span.withText(piece));
                }
            }
        }
        addWord(word);
        endLine();
        return lines;
    }

    private void addWord(List<Span> word) {
        if (widthOf(word) <= width) {
            add(word);
        } else {
            word.forEach(span -> SystemFonts.signsOf(span.text()).forEach(sign -> add(List.of(span.withText(sign)))));
        }
    }

    private void add(List<Span> unbroken) {
        double needed = widthOf(unbroken);
        if (needed > 0 && used > 0 && used + needed > width) {
            endLine();
        }
        line.addAll(unbroken);
        used += needed;
    }

    private double widthOf(List<Span> spans) {
        return TextLine.of(spans, words, style).width();
    }

    private void endLine() {
        while (!line.isEmpty() && line.get(line.size() - 1).equals(SPACE)) {
            line.remove(line.size() - 1);
        }
        lines.add(TextLine.of(line, words, style));
        line.clear();
        used = 0;
    }
}
