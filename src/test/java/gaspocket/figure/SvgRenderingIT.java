package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.io.session.SessionFile;
import gaspocket.study.fit.ExampleSweep;
import gaspocket.study.session.Session;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the SVG of every figure, as rsvg-convert draws it, to the PNG. The renderer sees only the program's own fonts, so the
 * outcome does not depend on the machine's. Run by -Pdesktop.
 */
class SvgRenderingIT {
    /** The page is 170 mm wide, and is compared at about one pixel to a unit of the canvas, as the stored images are. */
    private static final int WIDTH = 680;

    private static final int HEIGHT = 425;

    /** Both pictures are drawn this many times finer, because a renderer may move a glyph to a whole pixel. */
    private static final int FINER = 3;

    @TempDir
    Path folder;

    static Stream<String> figures() {
        return Stream.concat(
                StoredImagesTest.figures(),
                Stream.of(
                        "fit --session {sweep}",
                        "frequency --title $\\omega_0^2\\gg\\sqrt{\\frac{\\sigma}{\\rho}}$ --rename Stokes=$e^{-t/\\tau_0}$"));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void anotherRendererDrawsTheSvgAsThePng(String arguments) throws IOException, InterruptedException {
        Path sweep = folder.resolve("sweep.gaspocket");
        SessionFile.write(ExampleSweep.example().shownIn(Session.INITIAL), sweep);
        for (String file : List.of("figure.png", "figure.svg")) {
            Run run = Run.of("figure " + arguments.replace("{sweep}", sweep.toString()) + " --width " + FINER * WIDTH
                    + " --height " + FINER * HEIGHT + " --dpi 305 -o " + folder.resolve(file));
            assertEquals(0, run.exit(), run.err());
        }
        int difference = ImageComparison.difference(
                shrunk(folder.resolve("figure.png")), shrunk(rendered(folder.resolve("figure.svg"))));
        assertTrue(difference <= ImageComparison.TOLERANCE, arguments + " differs by " + difference + " of 255");
    }

    private Path rendered(Path svg) throws IOException, InterruptedException {
        // rsvg-convert does not read that the file switches kerning off, so its fonts are told the same.
        Path fonts = Files.writeString(folder.resolve("fonts.conf"), """
                <fontconfig>
                  <dir>%s</dir>
                  <cachedir>%s</cachedir>
                  <match target="font"><edit name="fontfeatures"><string>kern off</string></edit></match>
                </fontconfig>
                """.formatted(
                        Path.of("src/main/resources/gaspocket/fonts").toAbsolutePath(), folder));
        Path png = folder.resolve("rendered.png");
        ProcessBuilder rsvg = new ProcessBuilder(
                        "rsvg-convert",
                        "--width=" + FINER * WIDTH,
                        "--height=" + FINER * HEIGHT,
                        "--output=" + png,
                        svg.toString())
                .inheritIO();
        rsvg.environment().put("FONTCONFIG_FILE", fonts.toString());
        assertEquals(0, rsvg.start().waitFor());
        return png;
    }

    private static BufferedImage shrunk(Path png) throws IOException {
        BufferedImage small = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Image averaged = ImageIO.read(png.toFile()).getScaledInstance(WIDTH, HEIGHT, Image.SCALE_AREA_AVERAGING);
        small.createGraphics().drawImage(averaged, 0, 0, null);
        return small;
    }
}
