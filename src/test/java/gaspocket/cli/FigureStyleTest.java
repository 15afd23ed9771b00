package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.study.session.Settings;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureStyleTest {
    @TempDir
    Path folder;

    private Path write(String line, String name) {
        Run run = Run.of(line + " -o " + folder.resolve(name));
        assertEquals(0, run.exit(), run.err());
        return folder.resolve(name);
    }

    private String svg(String line) throws IOException {
        return Files.readString(write(line, "figure.svg")).replaceAll("\\s+>", ">");
    }

    private List<Reference.Row> series(String line, String name) throws IOException {
        return Reference.rows(Files.readString(write(line, "data.csv"))).stream()
                .filter(row -> row.cells().get("series").equals(name))
                .toList();
    }

    @Test
    void eachPartCanBeLeftOutAndTheLegendListsOnlyWhatIsDrawn() throws IOException {
        assertTrue(svg("figure frequency").contains("20.55"));
        String plain = svg("figure frequency --plain --no-legend --title <T>");
        assertTrue(!plain.contains("20.55")
                && !plain.contains("Stokes")
                && plain.contains("&lt;T&gt;")
                && plain.contains("mode 2"));
        assertFalse(svg("figure damping").contains("Potential"));
    }

    @Test
    void rangesAreInTheAxissUnit() throws IOException {
        List<Reference.Row> rows = series("figure frequency --over radius --x-range 5:50", "mode 0, Stokes");
        assertEquals(5e-6, rows.get(0).number("x"), 1e-15);
        assertEquals(5e-5, rows.get(rows.size() - 1).number("x"), 1e-15);
        assertTrue(svg("figure frequency --y-range 0:1500").contains(">1400<"));
        Run.of("figure frequency --x-range 0:500 -o a.png").assertRefused("logarithmic");
        Run.of("figure frequency --y-range 5:1 -o a.png").assertRefused("must rise");
        Run.of("figure pit --y-range 0:1 -o a.png").assertRefused("no axes");
    }

    @Test
    void aChartAgainstAnInputIsSolvedAtEachPointWithAGapAtEachJump() throws IOException {
        for (Reference.Row row :
                series("figure frequency --over radius --from 5um --to 1mm --depth 20um", "mode 1, Stokes")) {
            Pocket pocket =
                    Pocket.DEFAULT.with(Parameter.RADIUS, row.number("x")).with(Parameter.DEPTH, 20e-6);
            if (!row.cells().get("y").isEmpty()) {
                assertEquals(1, Solver.of(FlowModel.STOKES).mode(pocket, 1).frequency() / row.number("y"), 1e-8);
            }
        }
        List<Double> gaps = series("figure frequency --over Oh --P 3000", "mode 0, Stokes").stream()
                .filter(row -> row.cells().get("y").isEmpty())
                .map(row -> row.number("x"))
                .toList();
        assertEquals(1, gaps.size());
        assertEquals(0.24437, gaps.get(0), 1e-3);
    }

    @Test
    void aLargePitsLoudestModeIsNearTheFreeBubble() throws IOException {
        String figure = "figure frequency --over radius --from 1mm --to 2mm";
        assertEquals(
                Math.sqrt(300) / (2 * Math.PI * 1e-3 * Math.cbrt(0.75)),
                series(figure, "free bubble (Minnaert)").get(0).number("y"),
                1e-6);
        assertTrue(series(figure, "loudest mode").get(0).number("y")
                > 3 * series(figure, "mode 0, Stokes").get(0).number("y"));
    }

    @Test
    void aGroundCanBeTransparentAndAForeignPngIsRefused() throws IOException {
        BufferedImage image =
                ImageIO.read(write("figure pit --ground transparent", "pit.png").toFile());
        assertEquals(0, image.getRGB(image.getWidth() - 30, 150) >>> 24);
        assertEquals(
                Settings.Tab.PIT, SessionFile.read(folder.resolve("pit.png")).get(Settings.TAB));
        ImageIO.write(image, "png", folder.resolve("other.png").toFile());
        Run.of("solve --session " + folder.resolve("other.png")).assertRefused("no session in it");
    }

    @Test
    void aSweepLastsAsLongAsAsked() throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(
                write("animate sweep --over Oh --seconds 0.4 --width 320 --height 200", "a.gif")
                        .toFile())) {
            reader.setInput(in);
            assertEquals(10, reader.getNumImages(true));
        }
    }
}
