package gaspocket.app.export;

import gaspocket.app.control.FxImages;
import gaspocket.io.OperatingSystem;
import gaspocket.io.export.CopiedPicture;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/**
 * Puts a picture on the system's clipboard, both as our own PNG and as opaque pixels. On Linux, JavaFX answers every request for
 * a PNG by encoding the pixels itself, with no resolution and with premultiplied colours. So there AWT's clipboard serves.
 */
final class PictureClipboard {
    /** The name by which programs on Windows ask for a PNG. */
    private static final DataFormat PNG_ON_WINDOWS = new DataFormat("PNG");

    private static final List<DataFlavor> ON_LINUX = Stream.of("png", "jpeg", "bmp", "tiff")
            .map(format -> new DataFlavor("image/" + format, format))
            .toList();

    private PictureClipboard() {}

    /** For the FX thread. AWT has a display only where {@code JavaFxSetup} has given it one. */
    static void put(CopiedPicture picture) {
        if (!GraphicsEnvironment.isHeadless()) {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new Offer(picture), null);
            return;
        }
        Map<DataFormat, Object> content = new HashMap<>(Map.of(DataFormat.IMAGE, FxImages.of(picture.opaque())));
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            content.put(PNG_ON_WINDOWS, ByteBuffer.wrap(picture.png()));
        }
        Clipboard.getSystemClipboard().setContent(content);
    }

    private record Offer(CopiedPicture picture) implements Transferable {
        @Override
        public DataFlavor[] getTransferDataFlavors() {
            return ON_LINUX.toArray(DataFlavor[]::new);
        }

        @Override
        public boolean isDataFlavorSupported(DataFlavor flavor) {
            return ON_LINUX.contains(flavor);
        }

        @Override
        public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException, IOException {
            if (!isDataFlavorSupported(flavor)) {
                throw new UnsupportedFlavorException(flavor);
            }
            return new ByteArrayInputStream(picture.encoded(flavor.getSubType()));
        }
    }
}
