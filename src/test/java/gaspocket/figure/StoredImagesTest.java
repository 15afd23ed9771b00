package gaspocket.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import gaspocket.cli.Run;
import gaspocket.figure.paint.FigureCanvas;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.Rect;
import gaspocket.figure.paint.RenderOptions;
import gaspocket.figure.paint.TextStyle;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.units.EnumNames;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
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
                Arrays.stream(FigureName.values()).map(EnumNames::of),
                Stream.of(
                        "modes --thermal --radiation --Oh 0.3 --compare clean",
                        "frequency --dimensionless --linear",
                        "flow --field pressure --model clean",
                        "pit --mode 1 --azimuthal 2 --lambda 0.1"));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void theFigureLooksAsItDid(String arguments) throws IOException {
        String name = arguments.replaceAll("[ -]+", "-") + ".png";
        Path drawn = folder.resolve(name);
        Run run = Run.of("figure " + arguments + SIZE + drawn);
        assertEquals(0, run.exit(), run.err());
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
        try (FigureCanvas canvas = new FigureCanvas(graphics, 1, new RenderOptions(false, 1, false, Map.of()))) {
            canvas.fill(new Rect(-1, -1, 122, 62), ThemeColor.GROUND);
            canvas.line(5, 50, 115, 35, Pen.of(ThemeColor.INK, 2.2));
            canvas.text("plateau", 20 + labelAside, 15, TextStyle.SMALL);
        }
        return image;
    }
}
