package gaspocket.figure.layout;

import gaspocket.figure.paint.Box;
import gaspocket.figure.paint.Sheet;
import gaspocket.figure.paint.Tone;
import gaspocket.figure.paint.Type;
import java.util.List;

/** Phrases in small type, such as the parameters under an exported figure. */
public record Caption(List<String> phrases) implements TextBand {
    private static final Type TYPE = new Type(10.5, Tone.MUTED, false, 0.5, false);
    private static final double LINE = 14;

    @Override
    public double height(double width) {
        return LINE * lines(width).size() + 8;
    }

    @Override
    public void paint(Sheet sheet, Box box) {
        List<String> lines = lines(box.width());
        for (int i = 0; i < lines.size(); i++) {
            sheet.text(lines.get(i), box.centreX(), box.y() + 2 + LINE * (i + 0.5), TYPE);
        }
    }

    /** As few lines as fit, of about equal length. */
    private List<String> lines(double width) {
        List<String> lines = TYPE.wrap(phrases, " · ", width - 16);
        List<String> even = TYPE.wrap(phrases, " · ", TYPE.width(String.join(" · ", phrases)) / lines.size() + 50);
        return even.size() == lines.size() && even.stream().allMatch(line -> TYPE.width(line) <= width - 16)
                ? even
                : lines;
    }
}
