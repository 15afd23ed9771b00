package gaspocket.figure.pit;

import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.figure.modes.ModeQuantity;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.DivergingColors;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Hotspot;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.StillFigure;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.physics.Mode;
import gaspocket.solver.Limits;
import gaspocket.study.result.PitResult;
import gaspocket.study.result.Remark;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.SampledShape;
import gaspocket.study.session.Settings;
import java.awt.geom.Ellipse2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Small pictures of the modes around the chosen one, seen from above, with their frequencies. */
public final class ModeGrid implements StillFigure {
    /** How many values of n the grid shows. */
    private static final int COLUMNS = 3;
    /** How many values of m the grid shows. */
    private static final int ROWS = 4;
    /** The side of each picture, in pixels. It must be even, because one quadrant is mirrored. */
    private static final int PIXELS = 96;

    /** Above this ratio of width to height, the rows stand side by side. */
    private static final double STRIP = 4;

    private static final String UNAVAILABLE = "–";

    private final List<Entry> entries = new ArrayList<>();
    private final int chosenM;
    private final int chosenN;
    private final boolean physical;
    private final boolean allRefused;
    private final String note;
    private final List<Remark> remarks;

    /** A mode that is overdamped, or that the model cannot give, has no profile. */
    private record Entry(
            int m,
            int n,
            boolean refused,
            String label,
            double frequency,
            @Nullable SampledShape shape) {}

    /** {@code said} is a reason that stands beside the grid, and which it need not repeat. */
    public ModeGrid(SolveRequest request, Optional<Reason> said) {
        chosenM = request.get(Settings.AZIMUTHAL);
        chosenN = request.get(Settings.MODE);
        physical = request.get(Settings.PHYSICAL_UNITS);
        int firstM = chosenM < ROWS ? 0 : Limits.MAX_AZIMUTHAL + 1 - ROWS;
        int firstN = Math.min(Limits.MAX_MODES - COLUMNS, chosenN / COLUMNS * COLUMNS);
        List<Answer<Mode>> answers = new ArrayList<>();
        for (int i = 0; i < ROWS * COLUMNS; i++) {
            int m = firstM + i / COLUMNS;
            int n = firstN + i % COLUMNS;
            answers.add(Answer.of(() -> PitResult.mode(request, m, n)));
            entries.add(entry(m, n, answers.get(i)));
        }
        allRefused = answers.stream().allMatch(answer -> answer.refusal().isPresent());
        List<Reason> reasons = Reason.firstOfEach(answers.stream()
                .flatMap(answer -> answer.refusal().stream())
                .filter(reason -> said.filter(reason::isLike).isEmpty()));
        boolean anyRefused =
                answers.stream().anyMatch(answer -> answer.refusal().isPresent());
        note = anyRefused
                ? reasons.stream().findFirst().map(Reason::sentence).orElse("")
                : Note.GRID_MOVES_NO_GAS.of().sentence();
        List<Remark> all = new ArrayList<>();
        reasons.forEach(reason -> all.add(new Remark(reason, all.isEmpty() ? Remark.Level.DRAWN : Remark.Level.NOTE)));
        if (answers.stream()
                .anyMatch(answer -> answer.value().filter(Mode::isOverdamped).isPresent())) {
            all.add(new Remark(Note.GRID_HAS_OVERDAMPED_MODES.of(), Remark.Level.DRAWN));
        }
        remarks = List.copyOf(all);
    }

    /** Why some of its modes have no frequency. */
    public List<Remark> remarks() {
        return remarks;
    }

    public boolean isAllRefused() {
        return allRefused;
    }

    private Entry entry(int m, int n, Answer<Mode> answer) {
        Mode mode = answer.value().orElse(null);
        if (mode == null || mode.isOverdamped()) {
            return new Entry(m, n, mode == null, mode == null ? UNAVAILABLE : "overdamped", Double.NaN, null);
        }
        double frequency =
                ModeQuantity.FREQUENCY.of(mode, physical ? mode.pocket().rate() : 1);
        return new Entry(m, n, false, ModeText.frequency(mode, physical), frequency, SampledShape.of(mode));
    }

    @Override
    public String description() {
        return entries.stream()
                .map(entry -> "m = " + entry.m + ", n = " + entry.n + ": " + TextStyle.plain(entry.label))
                .collect(Collectors.joining("; ", "The modes seen from above. ", ". " + note));
    }

    @Override
    public Size minimumSize(double aspect) {
        return aspect > STRIP ? new Size(880, 96) : new Size(222, 290);
    }

    @Override
    public void paint(FigureCanvas canvas, Rect box) {
        if (box.width() > STRIP * box.height()) {
            paintStrip(canvas, box);
        } else {
            paintRows(canvas, box);
        }
    }

    private void paintStrip(FigureCanvas canvas, Rect box) {
        TextStyle heading = TextStyle.SMALL.centred();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Rect group = box.inset(16, 6, 20, 6).cell(i / COLUMNS, ROWS, 1);
            Rect place = group.inset(0, 10, 0, 20).cell(i % COLUMNS, COLUMNS, 1);
            canvas.text("$n$ = " + entry.n, place.centreX(), place.y() - 8, heading);
            if (i % COLUMNS == 0) {
                canvas.uprightText("$m$ = " + entry.m, place.x() - 9, place.centreY() - 6, heading);
            }
            paintEntry(canvas, place, entry);
        }
        canvas.text(note, box.centreX(), box.bottom() - 10, TextStyle.SMALL.centred());
    }

    private void paintRows(FigureCanvas canvas, Rect box) {
        double cell = Math.min((box.width() - 26) / COLUMNS, 0.26 * box.height());
        double height = Math.min(box.height() - 72, ROWS * (cell + 14));
        Rect grid = new Rect(box.centreX() + 7 - COLUMNS * cell / 2, box.y() + 24, COLUMNS * cell, height);
        TextStyle heading = TextStyle.SMALL.centred();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Rect place = grid.cell(i, COLUMNS, ROWS);
            if (i < COLUMNS) {
                canvas.text("$n$ = " + entry.n, place.centreX(), grid.y() - 10, heading);
            }
            if (i % COLUMNS == 0) {
                canvas.uprightText("$m$ = " + entry.m, grid.x() - 9, place.centreY() - 6, heading);
            }
            paintEntry(canvas, place, entry);
        }
        canvas.notice(note, new Rect(box.x(), grid.bottom() + 2, box.width(), 44), TextStyle.SMALL);
    }

    private void paintEntry(FigureCanvas canvas, Rect place, Entry entry) {
        if (entry.m == chosenM && entry.n == chosenN) {
            canvas.draw(
                    new RoundRectangle2D.Double(place.x(), place.y(), place.width(), place.height(), 10, 10),
                    Pen.of(ThemeColor.BLUE, 1.5));
        }
        double side = Math.min(place.width() - 10, place.height() - 22);
        Rect disc = new Rect(place.centreX() - side / 2, place.centreY() - 7 - side / 2, side, side);
        if (entry.shape != null) {
            canvas.image(fromAbove(entry.shape, canvas), disc);
        }
        canvas.draw(
                new Ellipse2D.Double(disc.x(), disc.y(), side, side),
                Pen.of(entry.shape == null ? ThemeColor.GRID : ThemeColor.RULE, 1.3));
        canvas.text(
                entry.label,
                place.centreX(),
                disc.bottom() + 9,
                TextStyle.SMALL.centred().withColor(entry.shape == null ? ThemeColor.MUTED : ThemeColor.INK));
        if (!entry.refused) {
            canvas.addHotspot(new Hotspot.Cell(place, entry.m, entry.n));
        }
    }

    private static BufferedImage fromAbove(SampledShape shape, FigureCanvas canvas) {
        double[] heights = IntStream.rangeClosed(0, SampledShape.STEPS + 1)
                .mapToDouble(i -> shape.height(
                        (int) Math.round(SampledShape.STEPS * shape.cap().placeAt((double) i / SampledShape.STEPS)),
                        Complex.ONE))
                .toArray();
        BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
        int[] pixels = FigureCanvas.pixelsOf(image);
        Arrays.fill(pixels, canvas.color(ThemeColor.GROUND).getRGB());
        // One quadrant gives all four: the picture is even in y, and even or odd in x as m is.
        int half = PIXELS / 2;
        double mirror = shape.azimuthal() % 2 == 0 ? 1 : -1;
        for (int y = 0; y < half; y++) {
            for (int x = 0; x < half; x++) {
                double distance = Math.sqrt((x + 0.5) * (x + 0.5) + (y + 0.5) * (y + 0.5));
                double ring = distance / half * SampledShape.STEPS;
                if (distance < half) {
                    double radial =
                            heights[(int) ring] + (ring - (int) ring) * (heights[(int) ring + 1] - heights[(int) ring]);
                    double height = radial * cosine(shape.azimuthal(), (x + 0.5) / distance);
                    int lower = (half + y) * PIXELS + half;
                    int upper = (half - 1 - y) * PIXELS + half;
                    pixels[lower + x] = pixels[upper + x] =
                            DivergingColors.rgb(height, canvas.options().dark());
                    pixels[lower - 1 - x] = pixels[upper - 1 - x] = DivergingColors.rgb(
                            mirror * height, canvas.options().dark());
                }
            }
        }
        return canvas.options().transparent()
                ? FigureCanvas.cutOut(
                        image, i -> Math.hypot(i % PIXELS - half + 0.5, Math.floorDiv(i, PIXELS) - half + 0.5) < half)
                : image;
    }

    /** cos mθ from cos θ, by Chebyshev's recurrence. */
    private static double cosine(int m, double cos) {
        double previous = cos;
        double current = 1;
        for (int i = 0; i < m; i++) {
            double next = 2 * cos * current - previous;
            previous = current;
            current = next;
        }
        return current;
    }

    @Override
    public List<DataPoint> data(Map<String, AxisRange> ranges) {
        return entries.stream()
                .map(entry -> new DataPoint(
                        "m = " + entry.m, "mode", entry.n, physical ? "frequency_hz" : "f", entry.frequency))
                .toList();
    }
}
