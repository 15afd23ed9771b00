package gaspocket.io.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.figure.FigureName;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.FigureStyle;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CopiedPictureTest {
    @Test
    void aTransparentGroundStaysSoInThePngAndIsWhiteInThePixels() throws IOException {
        Session clear = Session.INITIAL.with(
                Settings.FIGURE_STYLE, FigureStyle.INITIAL.withGround(FigureStyle.Ground.TRANSPARENT));
        CopiedPicture copied = new CopiedPicture(
                ExportPage.of(FigureName.DAMPING, SolveRequest.forScreen(clear), new PageSize(400, 300, 96), Map.of()));
        assertEquals(
                0x00ffffff,
                ImageIO.read(new ByteArrayInputStream(copied.encoded("png"))).getRGB(0, 0));
        assertEquals(
                0xffffffff,
                ImageIO.read(new ByteArrayInputStream(copied.encoded("bmp"))).getRGB(0, 0));
    }
}
