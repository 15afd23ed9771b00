package gaspocket.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the names and units of a table's columns in the lines above it. */
final class ColumnNames {
    private static final String UNITS =
            "[kmg]?hz|rad/s|db\\w{0,3}|deg|degrees?|°|rad|[nuµμmc]?m|[khm]?pa|m?bar|atm|[muµμ]?v|[nuµμm]?m/s|s|%|a\\.?u\\.?|-";
    private static final Pattern UNIT_CELL = Pattern.compile("(?iu)[(\\[].*[)\\]]|" + UNITS + "|");
    private static final Pattern UNIT_IN_NAME =
            Pattern.compile("(?iu).*[(\\[]\\s*([^()\\[\\]]*?)\\s*[)\\]].*|.+?(?:[_/ ,]| in )(" + UNITS + ")");

    private ColumnNames() {}

    /** {@code above} has the cells of the last lines before the table, the nearest first. Returns the names, then the units. */
    static List<List<String>> find(List<List<String>> above, char separator, int width, CellNumbers numbers) {
        List<String> none = Collections.nCopies(width, "");
        List<String> units = none;
        for (List<String> line : above) {
            Optional<List<String>> cells = split(line, separator, width)
                    .filter(each -> each.stream().noneMatch(cell -> numbers.read(cell) != null || cell.endsWith(":")));
            if (cells.isEmpty()) {
                break;
            }
            if (!units.equals(none)
                    || !cells.get().stream()
                            .allMatch(cell -> UNIT_CELL.matcher(cell).matches())) {
                List<String> given = units;
                return List.of(
                        cells.get(),
                        IntStream.range(0, width)
                                .mapToObj(i -> unit(cells.get().get(i), given.get(i)))
                                .toList());
            }
            units = cells.get().stream()
                    .map(cell -> cell.replaceAll("[()\\[\\]]", "").strip())
                    .toList();
        }
        return List.of(none, units);
    }

    /** A known unit in the name comes before the line of units, and that before any other words in brackets. */
    private static String unit(String name, String below) {
        String own = unitIn(name);
        return below.isEmpty() || (!own.isEmpty() && UNIT_CELL.matcher(own).matches()) ? own : below;
    }

    private static String unitIn(String name) {
        Matcher unit = UNIT_IN_NAME.matcher(name.replaceAll("[（［【]", "(").replaceAll("[）］】]", ")"));
        return name.length() > 200 || !unit.matches() ? "" : Objects.requireNonNullElse(unit.group(1), unit.group(2));
    }

    /** A line of names may be a comment, and may be parted otherwise than the numbers are. */
    private static Optional<List<String>> split(List<String> cells, char separator, int width) {
        String line = String.join(separator == ' ' ? " " : "\t", cells).replaceFirst("^\\s*(?:[#*%!;]+|//) *", "");
        List<List<String>> ways = new ArrayList<>();
        for (String by : List.of("\t", ";", ",", " +(?![(\\[/ ])(?<!/ )")) {
            ways.add(Arrays.stream(line.split(by, -1)).map(String::strip).toList());
        }
        return ways.stream()
                .filter(way -> way.size() == width)
                .findFirst()
                .or(() -> Optional.of(separator == ' ' ? cells : ways.get(0))
                        .filter(way -> separator == ' ' ? way.size() == width : way.size() > 1))
                .map(way -> IntStream.range(0, width)
                        .mapToObj(i -> i < way.size() ? way.get(i) : "")
                        .toList());
    }
}
