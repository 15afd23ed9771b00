package gaspocket.io.data.table;

import gaspocket.units.NumberSyntax;
import gaspocket.units.Quantity;
import gaspocket.units.SiPrefix;
import gaspocket.units.WrittenNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the lines above a table say about its columns. A line without a value, such as "x-Unit;kHz", describes them.
 * One with a value, such as "RBW 1 kHz", is a setting of the instrument, and only a hint.
 */
public record Preamble(List<String> lines) {
    public static final Preamble NONE = new Preamble(List.of());

    /** The most lines that are kept. A longer preamble keeps half this number from its start, and half from its end. */
    public static final int MAX_LINES = 400;

    private static final int LONGEST_LINE = 300;
    private static final Pattern COUNTED = Pattern.compile("(?i)\\b(col(umn)?|ch(annel)?|trace|table|run)\\.? ?#?\\d+");
    private static final Pattern VALUE = Pattern.compile("(?<![\\p{L}\\d^.(/-])[+-]?\\d");
    private static final Pattern LEVEL = Pattern.compile("\\bdB ?\\(?re[fl]?\\b[^,;)]*\\)?");
    private static final Pattern TOKEN = Pattern.compile("\\([^()]*\\)(?![\\^/])|[^ ,;:=\"'|]+");
    private static final Pattern SETTING =
            ColumnRole.words("[rv]?bw|bandwidth|rate|sampl\\w*|resolution|step|span|offset|phase");

    /** A number and the word after it. In "Start,1,100 Hz" no comma is a decimal mark. */
    private static final Pattern VALUE_WITH_WORD = Pattern.compile(
            "(?<![\\w.])((?<!,)" + NumberSyntax.WITH_COMMA + "|" + NumberSyntax.POINTED + ")[ ,;(]*(\\p{L}+)\\b");

    private static final Pattern UNIT_LIKE = Pattern.compile("[\\p{L}/]{2,}");
    private static final Pattern NAMED_COLUMN = Pattern.compile("(?i)\\W*col(?:umn)?\\.? ?#?(\\d{1,3})[ :=,;.)-]+(.+)");

    /** "Centre frequency: 212.5 kHz", "Center Freq (Hz),212500" or "CF;212,5;kHz". */
    private static final Pattern CENTRE = Pattern.compile(
            "(?i)(?<!\\p{L})(?:cent(?:e?red (?:at|on|around)|er|re|ral)|carrier|mitten|cf|f_?[c0])[ _.]*(?:freq\\p{L}*\\.?)?[ _]*"
                    + "(?:(?:\\(|in |/ ?)?(\\p{L}?hz)\\)?)?[ :=,;\"]+(" + NumberSyntax.UNSIGNED
                    + ")[ ,;\"(]*(\\p{L}+(?:/s)?)?");

    public Preamble {
        lines = lines.stream()
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .toList();
    }

    /**
     * Returns this preamble if it states a unit. Otherwise the lines of an earlier table's preamble are put before its
     * own.
     */
    public Preamble orElse(Preamble earlier) {
        return earlier.lines.isEmpty() || !statedUnits().isEmpty()
                ? this
                : new Preamble(Stream.concat(earlier.lines.stream(), lines.stream())
                        .limit(MAX_LINES)
                        .toList());
    }

    private Stream<String> mended() {
        return lines.stream().map(Spelling::mended);
    }

    /** The lines that hold no value, and are about neither the drive nor a setting. */
    private Stream<String> descriptions() {
        return mended().filter(line -> !VALUE.matcher(
                                COUNTED.matcher(LEVEL.matcher(line).replaceAll("dB"))
                                        .replaceAll(""))
                        .find())
                .filter(line -> {
                    List<String> words = Spelling.words(line);
                    boolean aside = (ColumnRole.isOfDrive(words) && !ColumnRole.FREQUENCY.isNamedIn(words))
                            || ColumnRole.anyMatches(words, SETTING);
                    // A line that names several things, such as a header that could not be split, counts all the same.
                    return !aside || unitsIn(line).size() > 1;
                });
    }

    /** The distinct units that the lines state without a value. */
    public List<ColumnUnit> statedUnits() {
        return descriptions().flatMap(line -> unitsIn(line).stream()).distinct().toList();
    }

    private static List<ColumnUnit> unitsIn(String line) {
        List<ColumnUnit> units = new ArrayList<>();
        Matcher level = LEVEL.matcher(line);
        level.results().forEach(found -> ColumnUnit.mended(found.group()).ifPresent(units::add));
        boolean aboutUnits = line.matches("(?i).*unit.*");
        Matcher token = TOKEN.matcher(level.replaceAll(" "));
        while (token.find()) {
            String text = token.group().replaceFirst("\\.$", "");
            // Many short words are units too, so they count only in brackets, after "in", or in a line about units.
            boolean certain =
                    aboutUnits || text.matches("(?i)\\(.*|.*(hz|/s).*|(.*[._/(])?db.*") || line.contains(" in " + text);
            ColumnUnit.mended(text)
                    .or(() -> Optional.of(Heading.of(text, "").unit()))
                    .filter(unit -> certain && unit.scale().isPresent())
                    .ifPresent(units::add);
        }
        return units;
    }

    /** The symbols of every unit of a kind that stands anywhere in the lines, but for those of a single letter. */
    public List<String> mentionedUnits(Quantity kind) {
        return mended().flatMap(line -> UNIT_LIKE.matcher(line).results())
                .flatMap(found -> ColumnUnit.mended(found.group()).stream())
                .filter(unit -> unit.measures(kind))
                .map(ColumnUnit::symbol)
                .distinct()
                .toList();
    }

    /** Every frequency that is given with a value, in Hz. */
    public List<Double> frequencies() {
        return mended().flatMap(line -> VALUE_WITH_WORD.matcher(line).results())
                .flatMap(found -> hertzIn(found.group(2))
                        .map(size -> size
                                * WrittenNumber.of(found.group(1).replace(',', '.'))
                                        .value('.'))
                        .stream())
                .toList();
    }

    /** The distinct centre frequencies that are given with a unit, in Hz. One such as 212,500 gives both its readings. */
    public List<Double> centres() {
        return mended().flatMap(
                        line -> CENTRE.matcher(line).results().flatMap(found -> centres(found, line.contains(";"))))
                .filter(hertz -> hertz >= 0 && !Column.isOverflow(hertz))
                .distinct()
                .toList();
    }

    /** Between semicolons, a point in a number of hertz may part thousands. */
    private static Stream<Double> centres(MatchResult found, boolean semicolons) {
        String after = Objects.requireNonNullElse(found.group(3), "");
        Optional<Double> size = hertzIn(after)
                .or(() -> hertzIn(Objects.requireNonNullElse(found.group(1), ""))
                        .map(unit -> unit
                                * SiPrefix.size(after).map(Number::doubleValue).orElse(1.0)));
        return size.stream()
                .flatMap(hertz -> readings(WrittenNumber.of(found.group(2)), semicolons && hertz == 1)
                        .map(value -> value * hertz));
    }

    private static Optional<Double> hertzIn(String symbol) {
        return ColumnUnit.mended(symbol)
                .filter(unit -> unit.measures(Quantity.FREQUENCY))
                .map(ColumnUnit::size);
    }

    private static Stream<Double> readings(WrittenNumber number, boolean pointMayPartThousands) {
        return switch (number.mark()) {
            case UNCLEAR_COMMA -> Stream.of(number.value(','), number.value('.'));
            case COMMA -> Stream.of(number.value(','));
            case UNCLEAR_POINT -> Stream.of(number.value('.'), number.value(pointMayPartThousands ? ',' : '.'));
            case NONE, POINT -> Stream.of(number.value('.'));
        };
    }

    /** Whether a line that describes the columns has this word. */
    public boolean states(Pattern word) {
        return descriptions().anyMatch(line -> ColumnRole.anyMatches(Spelling.words(line), word));
    }

    /** Whether any line has this word. */
    public boolean mentions(Pattern word) {
        return mended().anyMatch(line -> ColumnRole.anyMatches(Spelling.words(line), word));
    }

    /** The name that a line such as "Column 2: velocity (mm/s)" gives. */
    public Optional<String> nameOfColumn(int number) {
        return lines.stream()
                .map(NAMED_COLUMN::matcher)
                .filter(found -> found.matches() && Integer.parseInt(found.group(1)) == number)
                .map(found -> found.group(2).strip())
                .findFirst();
    }
}
