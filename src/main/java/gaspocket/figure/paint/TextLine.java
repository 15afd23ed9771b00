package gaspocket.figure.paint;

import gaspocket.figure.text.RichText;
import gaspocket.figure.text.Span;
import gaspocket.units.TextDirection;
import gaspocket.units.Typography;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One line of text as it is set: in runs, each of one font, at their places. */
public record TextLine(List<Run> runs, double width) {
    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** The font of whoever opens an SVG may lack ⁰ and ⁻, so an exponent that has either, and any exponent of ten, is set in small plain signs. */
    private static final Pattern EXPONENT = Pattern.compile("(?<=10)[⁻⁰¹²³⁴-⁹]+|[¹²³⁴-⁹]*[⁻⁰][⁰¹²³⁴-⁹]*");

    /** The size of a script, and how far it is raised or lowered, as shares of the size of what it is on. */
    private static final double SCRIPT = 0.75;

    private static final double RAISED = 0.38;
    private static final double LOWERED = -0.25;

    /** A stretch of text in one font. It starts {@code x} into its line, and is {@code rise} above the baseline. */
    public record Run(String text, Font font, double x, double rise) {}

    /** Sets some spans of a paragraph, whose words decide the direction. */
    static TextLine of(List<Span> spans, String paragraph, TextStyle style) {
        Setter setter = new Setter(style);
        List<List<Span>> stretches = RichText.stretches(RichText.joined(spans));
        if (TextDirection.isRightToLeft(paragraph)) {
            Collections.reverse(stretches);
        }
        for (Span span : stretches.stream().flatMap(List::stream).toList()) {
            if (!span.isFormula() && TextDirection.hasRightToLeft(paragraph)) {
                // Java puts the words in their order only within one run.
                setter.addRun(span.withText(TextDirection.asLineOf(paragraph, span.text())));
            } else {
                setter.add(span);
            }
        }
        return new TextLine(List.copyOf(setter.runs), setter.end);
    }

    /** Puts runs one after another. */
    private static final class Setter {
        private final TextStyle style;
        private final List<Run> runs = new ArrayList<>();
        private double end;

        /** Where the last subscript and the last superscript end. Both start at their symbol, one above the other. */
        private double endBelow;

        private double endAbove;

        Setter(TextStyle style) {
            this.style = style;
        }

        void add(Span span) {
            int from = 0;
            for (Matcher exponent = EXPONENT.matcher(span.text()); exponent.find(); from = exponent.end()) {
                addByFont(span.withText(span.text().substring(from, exponent.start())));
                String signs = Typography.plain(exponent.group()).substring(1).replace('-', '−');
                addRun(new Span(signs, span.kind(), span.scripts() + "^"));
            }
            addByFont(span.withText(span.text().substring(from)));
        }

        /** A text may have signs that our usual faces lack. Only they are set in another font. */
        private void addByFont(Span span) {
            if (Fonts.hasAll(span.text())) {
                addRun(span);
                return;
            }
            List<String> signs = SystemFonts.signsOf(span.text());
            for (int from = 0, to = 0; from < signs.size(); from = to) {
                Font font = font(span.withText(signs.get(from)));
                while (to < signs.size() && font(span.withText(signs.get(to))).equals(font)) {
                    to++;
                }
                addRun(span.withText(String.join("", signs.subList(from, to))));
            }
        }

        void addRun(Span span) {
            if (span.text().isEmpty()) {
                return;
            }
            Font font = font(span);
            boolean above = span.scripts().startsWith("^");
            boolean below = span.scripts().startsWith("_");
            double x = above ? endAbove : below ? endBelow : end;
            runs.add(new Run(span.text(), font, x, rise(span.scripts())));
            double right = x + font.getStringBounds(span.text(), METRICS).getWidth();
            // An italic letter leans over its own width. Only a subscript may stand under that.
            double leaning = span.kind() == Span.Kind.VARIABLE
                    ? Math.max(
                            right,
                            x
                                    + font.createGlyphVector(METRICS, span.text())
                                            .getVisualBounds()
                                            .getMaxX())
                    : right;
            end = Math.max(end, leaning);
            endAbove = below ? endAbove : leaning;
            endBelow = above ? endBelow : right;
        }

        /** As in TeX, a formula is never bold, and a script of a script is the smallest type. */
        private Font font(Span span) {
            double size =
                    style.size() * Math.pow(SCRIPT, Math.min(2, span.scripts().length()));
            String face = switch (span.kind()) {
                case WORDS -> style.bold() ? Fonts.BOLD : Fonts.REGULAR;
                case VARIABLE -> Fonts.ITALIC;
                case UPRIGHT -> Fonts.REGULAR;
            };
            return Fonts.hasAll(span.text())
                    ? Fonts.get(face, size)
                    : Fonts.areSymbols(span.text())
                            ? Fonts.get(Fonts.SYMBOLS, size)
                            : SystemFonts.fallback(face.equals(Fonts.BOLD) ? Font.BOLD : Font.PLAIN, size);
        }

        private double rise(String scripts) {
            return IntStream.range(0, scripts.length())
                    .mapToDouble(
                            i -> style.size() * Math.pow(SCRIPT, i) * (scripts.charAt(i) == '^' ? RAISED : LOWERED))
                    .sum();
        }
    }
}
