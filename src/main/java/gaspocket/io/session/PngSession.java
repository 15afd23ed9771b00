package gaspocket.io.session;

import gaspocket.errors.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.NodeList;

/** Finds the session that an exported PNG carries in a text chunk, without decoding the picture. */
final class PngSession {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    private PngSession() {}

    static boolean isPng(byte[] start) {
        return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
    }

    static byte[] textOf(InputStream png) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(png)) {
            ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
            reader.setInput(in);
            IIOMetadata metadata = reader.getImageMetadata(0);
            // The standard tree lists compressed chunks too, which an image optimiser may have made of ours.
            NodeList entries = ((IIOMetadataNode) metadata.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName))
                    .getElementsByTagName("TextEntry");
            for (int i = 0; i < entries.getLength(); i++) {
                IIOMetadataNode entry = (IIOMetadataNode) entries.item(i);
                if (entry.getAttribute("keyword").equals(SessionFile.PNG_KEYWORD)) {
                    return entry.getAttribute("value").getBytes(StandardCharsets.UTF_8);
                }
            }
        } catch (IIOException damaged) {
            throw new InvalidInputException("It is a damaged PNG.", damaged);
        }
        throw new InvalidInputException(
                "It is a PNG with no session in it; only those that this program exports have one.");
    }
}
