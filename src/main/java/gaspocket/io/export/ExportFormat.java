package gaspocket.io.export;

import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Reason;
import gaspocket.figure.FigureName;
import gaspocket.figure.paint.Figure.DataPoint;
import gaspocket.io.AtomicFile;
import gaspocket.io.table.TableFormat;
import gaspocket.study.result.RingSound;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/** What a figure or a lecture's scenes can be written as. A file's extension picks the format. */
public enum ExportFormat {
    PNG,
    SVG,
    PDF,
    /** The figure's numbers, a row for each point. */
    CSV,
    GIF,
    MP4,
    /** The sound of a pluck. */
    WAV,
    /** The scenes as a web page. */
    HTML;

    public static final List<ExportFormat> STILLS = List.of(PNG, SVG, PDF, CSV);
    public static final List<ExportFormat> MOVIES = List.of(GIF, MP4);
    public static final List<ExportFormat> OF_SCENES = List.of(PDF, PNG, HTML);

    /** The formats that suit a figure. */
    public static List<ExportFormat> suiting(FigureName figure) {
        return switch (figure) {
            case SWEEP -> List.of(MP4, GIF);
            case PLUCK -> List.of(PNG, SVG, PDF, CSV, GIF, MP4, WAV);
            case PAPER_1 -> List.of(PNG, SVG, PDF);
            default ->
                figure.isAnimated()
                        ? Stream.concat(STILLS.stream(), MOVIES.stream()).toList()
                        : STILLS;
        };
    }

    /** The format that a path's extension names, which must be among those allowed. */
    public static ExportFormat of(Path path, List<ExportFormat> allowed) {
        return FileExtension.require(path, allowed);
    }

    public boolean isMovie() {
        return MOVIES.contains(this);
    }

    /** Whether it keeps shapes, and so has a printed size but no pixels. */
    public boolean isVector() {
        return this == SVG || this == PDF;
    }

    /** Whether it is drawn on a page, and so has a size and a style. */
    public boolean isPicture() {
        return this == PNG || isVector() || isMovie();
    }

    public String extension() {
        return FileExtension.of(this);
    }

    /**
     * Writes a picture, whole or not at all. Interrupting the thread cancels it.
     *
     * @param progress told the share done, from 0 to 1, by the formats that take long
     */
    public void write(ExportPage picture, Path path, DoubleConsumer progress) {
        try {
            switch (this) {
                case PNG -> AtomicFile.write(path, out -> PngWriter.write(picture, out, progress));
                case SVG -> AtomicFile.write(path, out -> SvgWriter.write(picture, out));
                case PDF -> AtomicFile.write(path, out -> PdfWriter.write(picture.title(), Stream.of(picture), out));
                case CSV -> AtomicFile.write(path, out -> writeData(picture, out));
                case WAV -> WavWriter.write(RingSound.of(picture.request()), path);
                case GIF -> AtomicFile.write(path, out -> GifWriter.write(picture, out, progress));
                case MP4 -> AtomicFile.write(path, out -> Mp4Writer.write(picture, out, progress));
                case HTML -> throw new IllegalStateException("Only scenes make a web page");
            }
        } catch (OutOfMemoryError tooLarge) {
            throw new InvalidInputException("There is not enough memory for a picture of that size.", tooLarge);
        }
    }

    /** What a picture in this format leaves out, and where its physics is stretched. */
    public List<Reason> warnings(ExportPage picture) {
        List<Reason> own = switch (this) {
            case PNG, PDF, GIF, MP4 -> picture.labels().warnings(true);
            case SVG -> picture.labels().warnings(false);
            case CSV -> picture.figure().remarksOnData();
            case WAV, HTML -> List.of();
        };
        return Stream.concat(picture.drawing().warnings().stream(), own.stream())
                .toList();
    }

    /** A series name never starts with the user's text, so a spreadsheet cannot take it for a formula. */
    private static void writeData(ExportPage picture, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        TableFormat.Rows rows = TableFormat.CSV.open(List.of("series", "x_quantity", "x", "y_quantity", "y"), writer);
        for (DataPoint dataPoint : picture.figure().data(picture.ranges())) {
            rows.add(List.of(
                    dataPoint.series(), dataPoint.xQuantity(), dataPoint.x(), dataPoint.yQuantity(), dataPoint.y()));
        }
        writer.flush();
    }
}
