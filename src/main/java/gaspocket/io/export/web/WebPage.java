package gaspocket.io.export.web;

import gaspocket.figure.handout.HandoutScene;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.io.BundledText;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A lecture as one page that needs no other file. Its template, style and script are the resources in {@code handout}. */
public final class WebPage {
    private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

    private WebPage() {}

    /** The scenes are taken one at a time, so that a long lecture is never in memory as figures. */
    public static void write(String title, int count, IntFunction<HandoutScene> scenes, OutputStream out)
            throws IOException {
        SharedParts shared = new SharedParts();
        List<String> sections = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sections.add(new SceneMarkup(scenes.apply(i), shared).section(i + 1, count));
        }
        Map<String, List<String>> parts = Map.of(
                "title", List.of(Html.escape(title)),
                "version", List.of(BundledText.version()),
                "style", List.of(BundledText.read("handout/handout.css")),
                "lightColors", List.of(themeColors(false), shared.colorRules(false)),
                "darkColors", List.of(themeColors(true), shared.colorRules(true)),
                "script", List.of(BundledText.read("handout/handout.js")),
                "scenes", sections,
                "images", List.of(shared.imageElements(), shared.clipElements()),
                "tables", List.of(shared.tableElements()));
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        // One pass fills the blanks, so a caption that looks like one stays as it is.
        String template = BundledText.read("handout/handout.html");
        int from = 0;
        for (Matcher blank = BLANK.matcher(template); blank.find(); from = blank.end()) {
            writer.append(template, from, blank.start());
            for (String part : Objects.requireNonNull(parts.get(blank.group(1)))) {
                writer.write(part);
            }
        }
        writer.append(template, from, template.length()).flush();
    }

    /** The figures' colours as variables, for the page around them. */
    private static String themeColors(boolean dark) {
        return Arrays.stream(ThemeColor.values())
                .map(color -> "--" + EnumNames.of(color) + ":" + SharedParts.hex(color.toAwt(dark)))
                .collect(Collectors.joining(";", ":root{", "}\n"));
    }
}
