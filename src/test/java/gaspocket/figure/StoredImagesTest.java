package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import gaspocket.cli.Run;
import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.CurveSeries;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.chart.PointSeries;
import gaspocket.figure.paint.AnimationFrame;
import gaspocket.figure.paint.AxisRange;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.io.session.SessionFile;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.session.Session;
import gaspocket.units.EnumNames;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every figure against its stored image. After a change that is meant, run tools/renew-images and look at the new ones. */
class StoredImagesTest {
    private static final Path STORED = Path.of("src/test/resources/images");
    private static final String SIZE = " --width 720 --height 450 --dpi 96 -o ";

    @TempDir
    Path folder;

    static Stream<String> figures() {
        return Stream.concat(
                Arrays.stream(FigureName.values())
                        .filter(name -> name != FigureName.SWEEP && name != FigureName.FIT && name != FigureName.ROW)
                        .map(EnumNames::of),
                Stream.of(
                        "modes --thermal --radiation --Oh 0.3 --compare clean",
                        "frequency --dimensionless --linear",
                        "frequency --over radius --plain",
                        "damping --plain --compare modified",
                        "modes --over Oh --P 3000 --ground dark --title Jumps",
                        "array --array 12x9 --lattice hexagonal --pitch 50um --pattern 4",
                        "modes --trace --P 300",
                        "shapes --P 3000 --modes 1",
                        "shapes --bulge 50",
                        "pit --bulge -45 --mode 1",
                        "flow --bulge 70",
                        "pit --radius 3um --neck 8.4um --volume 2700um3 --cavity sphere",
                        "flow --neck 12um --bulge -30",
                        "shapes --neck 3um",
                        "modes --sealed-at 100kPa --pressure 110kPa --advancing 130 --receding 115",
                        "frequency --over time --saturation 0.8 --advancing 110",
                        "pit --bulge -15 --advancing 130 --receding 115",
                        "response --advancing 110",
                        "response --with radius=22um --with radius=32um --pitch 110um --frequency 78kHz",
                        "jet --with radius=22um --with radius=32um --frequency 80kHz",
                        "row --with neck=15um --with bulge=40 --with radius=8um --pitch 50um",
                        "modes --over radius --and depth --mode 1",
                        "map --colour volume --ground dark",
                        "flow --field pressure --model clean",
                        "pit --mode 1 --azimuthal 2 --lambda 0.1"));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void theFigureLooksAsItDid(String arguments) throws IOException {
        Path drawn = folder.resolve(arguments.replaceAll("[ -]+", "-") + ".png");
        Run run = Run.of("figure " + arguments + SIZE + drawn);
        assertEquals(0, run.exit(), run.err());
        assertLooksAsStored(drawn);
    }

    @Test
    void theModelOfAFitLiesOverItsPoints() throws IOException {
        Path session = folder.resolve("example.gaspocket");
        SessionFile.write(ExampleSweep.example().shownIn(Session.INITIAL), session);
        Path drawn = folder.resolve("fit.png");
        Run run = Run.of("figure fit --bulge -25 --depth 25um --session " + session + SIZE + drawn);
        assertEquals(0, run.exit(), run.err());
        assertLooksAsStored(drawn);
    }

    @Test
    void pointsHaveErrorBarsALegendAndAReadOut() throws IOException {
        PointSeries points = new PointSeries(
                "measured",
                Pen.of(ThemeColor.INK, 3),
                List.of(
                        new PointSeries.Point(1e-5, 2e5, 2e-6, 3e4),
                        new PointSeries.Point(4e-5, 4e4, 0, 5e4),
                        new PointSeries.Point(8e-5, 3e4)));
        CurveSeries curve = CurveSeries.of("model", Pen.of(ThemeColor.BLUE, 2), a -> 2 / a);
        Figure figure = new Legend(List.of(curve.legendItem(), points.legendItem()))
                .above(new Chart(
                        new Axis("radius_m", "radius $a$", Axis.Kind.METRE, new AxisRange(5e-6, 1e-4, true)),
                        new Axis("frequency_hz", "frequency", Axis.Kind.HERTZ, new AxisRange(1e4, 5e5, true)),
                        List.of(curve, points)));
        BufferedImage image = new BufferedImage(400, 300, BufferedImage.TYPE_INT_RGB);
        Rect box = new Rect(0, 0, 400, 300);
        try (FigureCanvas canvas =
                new FigureCanvas(image.createGraphics(), 1, RenderOptions.pixels(false, 1, Map.of()))) {
            canvas.fill(box, ThemeColor.GROUND);
            figure.stillLayer(box).paint(canvas);
            figure.paintMoving(canvas, box, new AnimationFrame(List.of(), 0, new Point2D.Double(136, 100)));
        }
        ImageIO.write(image, "png", folder.resolve("points.png").toFile());
        assertLooksAsStored(folder.resolve("points.png"));
    }

    private static void assertLooksAsStored(Path drawn) throws IOException {
        String name = drawn.getFileName().toString();
        BufferedImage actual = ImageIO.read(drawn.toFile());
        File stored = STORED.resolve(name).toFile();
        int difference = stored.exists() ? ImageComparison.difference(ImageIO.read(stored), actual) : 255;
        if (difference > 0 && Boolean.getBoolean("images.renew")) {
            ImageIO.write(actual, "png", stored);
        } else if (difference > ImageComparison.TOLERANCE) {
            Path kept =
                    Files.createDirectories(Path.of("target/changed-images")).resolve(name);
            Files.copy(drawn, kept, StandardCopyOption.REPLACE_EXISTING);
            fail(kept + " differs from " + stored + " by " + difference + " of 255");
        }
    }

    @Test
    void aMovedLabelFailsAndAntialiasingDoesNot() {
        BufferedImage plain = labelled(0, 0);
        assertTrue(ImageComparison.difference(plain, labelled(0.25, 0)) <= ImageComparison.TOLERANCE);
        assertTrue(ImageComparison.difference(plain, labelled(0, 2)) > ImageComparison.TOLERANCE);
    }

    private static BufferedImage labelled(double allAside, double labelAside) {
        BufferedImage image = new BufferedImage(120, 60, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.translate(allAside, allAside);
        try (FigureCanvas canvas = new FigureCanvas(graphics, 1, RenderOptions.pixels(false, 1, Map.of()))) {
            canvas.fill(new Rect(-1, -1, 122, 62), ThemeColor.GROUND);
            canvas.line(5, 50, 115, 35, Pen.of(ThemeColor.INK, 2.2));
            canvas.text("plateau", 20 + labelAside, 15, TextStyle.SMALL);
        }
        return image;
    }
}
