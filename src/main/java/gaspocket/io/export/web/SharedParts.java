package gaspocket.io.export.web;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** The colours, images, clips and tables of a page. Each stands in it once, however many scenes use it. */
final class SharedParts {
    private final Map<Shades, String> colors = new LinkedHashMap<>();
    private final Map<String, String> images = new LinkedHashMap<>();
    private final Map<String, String> clips = new LinkedHashMap<>();
    private final Map<String, String> tables = new LinkedHashMap<>();

    private record Shades(String light, String dark) {}

    /** The class that gives a mark its colour in each theme. */
    String colorClass(Color light, Color dark) {
        return nameIn(colors, new Shades(hex(light), hex(dark)), "c");
    }

    /** The id of an image, which fills the unit square. */
    String imageId(String address) {
        return nameIn(images, address, "image-");
    }

    /** The id of a clip to an outline, which is given as the data of a path. */
    String clipId(String outline) {
        return nameIn(clips, outline, "clip-");
    }

    /** The id of a table whose cells are markup. It is stored as lines with tabs between the cells, in gzip and base 64. */
    String tableId(List<List<String>> rows) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(rows.stream()
                    .map(row -> String.join("\t", row))
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.UTF_8));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return nameIn(tables, Base64.getEncoder().encodeToString(packed.toByteArray()), "table-");
    }

    private static <T> String nameIn(Map<T, String> names, T part, String prefix) {
        String next = prefix + names.size();
        return names.computeIfAbsent(part, missing -> next);
    }

    static String hex(Color color) {
        return "#" + Integer.toHexString(color.getRGB() | 0xff000000).substring(2);
    }

    /** The rules of the colour classes in one theme. */
    String colorRules(boolean dark) {
        return joined(colors, shades -> "{color:" + (dark ? shades.dark : shades.light) + "}", ".");
    }

    private static <T> String joined(Map<T, String> names, Function<T, String> rest, String start) {
        return names.entrySet().stream()
                .map(part -> start + part.getValue() + rest.apply(part.getKey()))
                .collect(Collectors.joining("\n"));
    }

    String imageElements() {
        return joined(
                images,
                address -> "\" width=\"1\" height=\"1\" preserveAspectRatio=\"none\" href=\"" + address + "\"/>",
                "<image id=\"");
    }

    String clipElements() {
        return joined(clips, outline -> "\"><path d=\"" + outline + "\"/></clipPath>", "<clipPath id=\"");
    }

    String tableElements() {
        return joined(tables, data -> "\" type=\"application/gzip\">" + data + "</script>", "<script id=\"");
    }
}
