package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.figure.FigureName;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jcodec.api.FrameGrab;
import org.jcodec.common.io.NIOUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class PictureCommandsTest {
    private static final String HOSTILE = "=1+1 <b>&*x*^{2}, \"β\" 泡";

    @TempDir
    Path folder;

    private Run run(String line, String file) {
        return Run.of(Stream.concat(
                        Stream.of(line.split(" ", -1)),
                        Stream.of("-o", folder.resolve(file).toString()))
                .toList());
    }

    private Path write(String line, String file) {
        Run run = run(line, file);
        assertEquals(0, run.exit(), run.err());
        return folder.resolve(file);
    }

    private List<String> pinned() {
        Path session = folder.resolve("pinned.gaspocket");
        SessionFile.write(
                Session.INITIAL.with(
                        Settings.PINS, List.of(PinnedCurves.of(Session.INITIAL).named(HOSTILE))),
                session);
        return List.of("figure", "frequency", "--session", session.toString(), "-o");
    }

    private Path writePinned(String file) {
        Path path = folder.resolve(file);
        assertEquals(
                0,
                Run.of(Stream.concat(pinned().stream(), Stream.of(path.toString()))
                                .toList())
                        .exit());
        return path;
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SWEEP", "FIT"})
    void everyFigureIsDrawnOnWhiteAndClearOfTheEdges(FigureName name) throws IOException {
        for (String size : List.of("--width 800 --height 500", "--width 502 --height 770 --dpi 150")) {
            BufferedImage image = ImageIO.read(write(
                            "figure " + EnumNames.of(name)
                                    + (name == FigureName.ROW ? " --with radius=22um --pitch 80um " : " ") + size,
                            "figure.png")
                    .toFile());
            int width = image.getWidth();
            int height = image.getHeight();

            for (int x = 0; x < width; x++) {
                assertEquals(-1, image.getRGB(x, 0) & image.getRGB(x, height - 1), "ink on the edge at x = " + x);
            }
            for (int y = 0; y < height; y++) {
                assertEquals(-1, image.getRGB(0, y) & image.getRGB(width - 1, y), "ink on the edge at y = " + y);
            }
        }
    }

    @Test
    void aPngCarriesItsDpi() throws IOException {
        byte[] bytes = Files.readAllBytes(write("figure shapes --dpi 254", "shapes.PNG"));
        int chunk = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs");
        assertEquals(10_000, ByteBuffer.wrap(bytes).getInt(chunk + 4));
    }

    @Test
    void svgIsVectorAndAUsersTextStaysText() throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg =
                factory.newDocumentBuilder().parse(writePinned("chart.svg").toFile());
        assertTrue(svg.getDocumentElement().getTextContent().contains("=1+1 <b>&*x*^{2}, \"β\" "));
        assertFalse(svg.getDocumentElement().getTextContent().contains("pinned"));
        assertEquals(
                0,
                svg.getElementsByTagName("image").getLength()
                        + svg.getElementsByTagName("b").getLength());
    }

    @Test
    void pdfTextCanBeSelectedWithItsGreek() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(
                write("figure damping --size column", "chart.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            assertTrue(text.contains("β") && text.contains("σ = 73 mN/m"), text);
            assertEquals(85, pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72, 0.1);
        }
        assertTrue(Files.size(writePinned("pinned.pdf")) > 10_000);
    }

    @Test
    void chartDataIsSolvedAtEveryPointAndHoldsNoFormula() throws IOException {
        List<Reference.Row> rows = Reference.rows(Files.readString(writePinned("chart.csv")));
        List<Reference.Row> pinned = rows.stream()
                .filter(row -> row.cells().get("series").equals("mode 1, pinned: " + HOSTILE))
                .toList();
        assertTrue(pinned.size() > 100);
        for (Reference.Row row : pinned) {
            Mode mode = Solver.of(FlowModel.STOKES).mode(Pocket.DEFAULT.with(Parameter.P, row.number("x")), 1);
            assertEquals(mode.frequency(), row.number("y"), 1e-4);
        }
    }

    @Test
    void thePapersFiguresShowWhatItsTextSays() throws IOException {
        List<Double> ph = series("paper-6", "mode 0", "abs_PH");
        assertEquals(14.5, Collections.max(ph), 0.1);
        assertEquals(6.14, ph.get(ph.size() - 1), 0.7);
        assertTrue(Collections.min(series("paper-2", "mode 0, P = 40", "eta")) >= 0);
        assertTrue(Collections.min(series("paper-2", "mode 0, P = 80", "eta")) < -0.05);
        List<Double> damping = series("paper-4", "mode 1, Stokes", "beta");
        assertTrue(Collections.min(damping) < 0.7 * Math.min(damping.get(0), damping.get(damping.size() - 1)));
        List<Double> increments = series("paper-8", "K = 3", "beta_increment");
        assertTrue(increments.get(2) > 1e-4 * 0.229 && increments.get(3) < 1e-4 * 0.229);
    }

    private List<Double> series(String figure, String name, String quantity) throws IOException {
        return Reference.rows(Files.readString(write("figure " + figure, "data.csv"))).stream()
                .filter(row -> row.cells().get("series").equals(name)
                        && row.cells().get("y_quantity").equals(quantity))
                .map(row -> row.number("y"))
                .toList();
    }

    @Test
    void aGifLoopsWithNoSeam() throws IOException {
        Path gif = write("animate shapes --width 320 --height 180", "shapes.gif");
        assertTrue(Files.readString(gif, StandardCharsets.ISO_8859_1).contains("NETSCAPE2.0"));
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            assertEquals(50, reader.getNumImages(true));
            long acrossSeam = difference(reader.read(49), reader.read(0));
            assertTrue(acrossSeam > 0 && acrossSeam < 2 * difference(reader.read(0), reader.read(1)));
        }
    }

    private static long difference(BufferedImage a, BufferedImage b) {
        return IntStream.range(0, a.getWidth() * a.getHeight())
                .filter(i ->
                        a.getRGB(i % a.getWidth(), i / a.getWidth()) != b.getRGB(i % a.getWidth(), i / a.getWidth()))
                .count();
    }

    @Test
    void anMp4DecodesEvenFromAnOddSize() throws Exception {
        File mp4 = write("animate pit --width 201 --height 131", "pit.mp4").toFile();
        try (var channel = NIOUtils.readableChannel(mp4)) {
            FrameGrab frames = FrameGrab.createFrameGrab(channel);
            assertEquals(120, frames.getVideoTrack().getMeta().getTotalFrames());
            assertEquals(200, frames.getNativeFrame().getCroppedWidth());
        }
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndWritesNothing() throws IOException {
        run("figure frequency --width 20000 --height 5001", "a.png").assertRefused("the most allowed is 100");
        run("figure frequency --width -5", "a.png").assertRefused("not -5");
        run("figure frequency", "a.bmp").assertRefused(".png, .svg, .pdf or .csv");
        run("figure paper-9", "a.png").assertRefused("paper-8");
        run("figure shapes --Oh 3", "a.png").assertRefused("at most 1");
        run("figure pit --Oh 1 --mode 2", "a.png").assertRefused("overdamped");
        run("animate damping", "a.gif").assertRefused("The animation must be shapes");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(0, files.count());
        }
    }
}
