package gaspocket.io.data;

import gaspocket.errors.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The text of a data file, whatever its encoding. */
record DataText(String text, String encoding) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** What is no text is told by its start, before memory is spent on the rest. */
    static DataText decode(byte[] bytes) {
        String start = inItsEncoding(Arrays.copyOf(bytes, Math.min(bytes.length, 8000))).text;
        if (start.chars().limit(2000).filter(c -> c < 9).count() > 4) {
            throw new InvalidInputException("That is not a text file; export the measurement as CSV or text.");
        }
        DataText decoded = inItsEncoding(bytes);
        return new DataText(decoded.text.replace("\ufeff", ""), decoded.encoding);
    }

    private static DataText inItsEncoding(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(bytes.length, 2000), StandardCharsets.ISO_8859_1);
        return start.startsWith("\u00ff\u00fe") || mostlyZero(start, 1)
                ? decode(bytes, StandardCharsets.UTF_16LE)
                : start.startsWith("\u00fe\u00ff") || mostlyZero(start, 0)
                        ? decode(bytes, StandardCharsets.UTF_16BE)
                        : decodeByteWise(bytes);
    }

    private static DataText decode(byte[] bytes, Charset charset) {
        return new DataText(new String(bytes, charset), charset.name());
    }

    /** What is valid UTF-8 is read as that, and each other byte as Windows-1252, so that a stray byte harms only itself. */
    private static DataText decodeByteWise(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean stray = false;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
            stray = true;
        }
        boolean anyUtf8 = out.position() < bytes.length;
        return new DataText(
                out.flip().toString(), !stray ? "UTF-8" : anyUtf8 ? "UTF-8 with stray bytes" : "windows-1252");
    }

    /** UTF-16 with no byte-order mark has a zero in every other byte of its digits. */
    private static boolean mostlyZero(String start, int parity) {
        return IntStream.range(0, start.length() / 2)
                        .filter(i -> start.charAt(2 * i + parity) == 0 && start.charAt(2 * i + 1 - parity) != 0)
                        .count()
                > 0.4 * start.length();
    }
}
