package gaspocket.cli;

import gaspocket.io.OperatingSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Writes text in a console's code page, spelling out the symbols that the code page lacks. */
final class ConsoleWriter extends Writer {
    private static final Map<Character, String> SPELLED = Map.ofEntries(
            Map.entry('β', "beta"),
            Map.entry('κ', "kappa"),
            Map.entry('λ', "lambda"),
            Map.entry('μ', "mu"),
            Map.entry('ρ', "rho"),
            Map.entry('σ', "sigma"),
            Map.entry('ω', "omega"),
            Map.entry('µ', "u"),
            Map.entry('×', "x"),
            Map.entry('·', " "),
            Map.entry('²', "2"),
            Map.entry('³', "3"),
            Map.entry('₀', "0"),
            Map.entry('−', "-"),
            Map.entry('°', " deg"));

    private final Writer out;
    private final CharsetEncoder encoder;

    ConsoleWriter(OutputStream stream, Charset charset) {
        out = new OutputStreamWriter(stream, charset);
        encoder = charset.newEncoder();
    }

    /**
     * The character set of "stdout" or "stderr". A Windows console has a code page of its own, which is not the
     * system's; JDK 17 and later JDKs report it under different names.
     */
    static Charset charset(String stream, OperatingSystem system, Properties properties) {
        return Stream.of("sun." + stream + ".encoding", stream + ".encoding", "native.encoding")
                .filter(key -> system == OperatingSystem.WINDOWS)
                .map(properties::getProperty)
                .filter(name -> name != null && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        int start = offset;
        for (int i = offset; i < offset + length; i++) {
            if (text[i] > 127 && SPELLED.containsKey(text[i]) && !encoder.canEncode(text[i])) {
                out.write(text, start, i - start);
                out.write(SPELLED.get(text[i]));
                start = i + 1;
            }
        }
        out.write(text, start, offset + length - start);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
