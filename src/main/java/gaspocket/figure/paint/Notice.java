package gaspocket.figure.paint;

/** A sentence in place of a drawing. */
public record Notice(String sentence) implements Figure {
    @Override
    public void paint(Sheet sheet, Box box) {
        sheet.notice(sentence, box);
    }

    @Override
    public Extent needs(double aspect) {
        return new Extent(200, 80);
    }
}
