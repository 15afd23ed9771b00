package gaspocket.io.data.table;

import gaspocket.units.NumberSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's name and its cell in a row of units say together.
 *
 * @param name as the file has it; empty if it has none
 * @param words those of the name, less its unit
 * @param unreadUnit text that stands where a unit would, and is none that is known, or a factor that is no part of the unit; else empty
 * @param doubt where the file names the quantity twice and differently, a sentence on it without its full stop; else empty
 */
public record Heading(
        String name, List<String> words, ColumnUnit unit, String unreadUnit, ColumnRole role, String doubt) {
    public static final Heading NONE = new Heading("", List.of(), ColumnUnit.NONE, "", ColumnRole.UNKNOWN, "");

    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("\\(((?:[^()]|\\([^()]*\\))*)\\)");
    private static final Pattern BEFORE_TAIL = Pattern.compile("^|[ _/,.:]+");

    /** The end of "Gain at 100", after which kHz is a condition and not the column's unit. */
    private static final Pattern CONDITION = Pattern.compile("(?i).*(\\bat|[@=]) ?" + NumberSyntax.UNSIGNED);

    private static final Pattern HERTZ_OR_DECIBEL = Pattern.compile("(?i)(?:(?<![\\p{L}\\d/√]|\\d )"
            + "|(?<=\\bf|freq|frequency|mag|magnitude|gain|amplitude|level))([kmg]?hz|db[µu]?[vm]?)(?!\\p{L})");

    /** What may be a power of ten that the values were multiplied or divided by. It includes 103, which is 10³ with its superscript lost. */
    private static final Pattern FACTOR = Pattern.compile(
            "(?:(?<!\\d)[/×*·]|\\bx) ?(?:10|1[eE]|0\\.0*1)[\\d^+-]*|\\b(?:10\\^|1[eE])[+-]?\\d+|\\b10-?\\d\\s*$");

    /** A unit, and the name without it. */
    private record Split(ColumnUnit unit, String rest) {}

    /** {@code below} is the column's cell in a row of units, or the unit in its cells. A unit in the name comes first. */
    public static Heading of(String name, String below) {
        String text = Spelling.mended(name.substring(0, Math.min(name.length(), LONGEST)))
                .replaceAll("(?i)\\bin[ -]phase", "inphase")
                .replaceAll("\\|([^|]+)\\|", "abs $1")
                .replaceAll("[∠∡]|^<(?!.*>)", "angle ");
        Optional<ColumnUnit> second = ColumnUnit.parse(below);
        Optional<Split> split = bracketed(text)
                .or(() -> second.isPresent() ? Optional.empty() : tail(text).or(() -> anywhere(text)));
        ColumnUnit unit = split.map(Split::unit).or(() -> second).orElse(ColumnUnit.NONE);
        String rest = split.map(Split::rest).orElse(text);
        List<String> words = Spelling.words(rest);
        Stream<String> inPlaceOfUnit = unit.isWritten()
                ? Stream.empty()
                : Stream.concat(Stream.of(below), brackets(text).stream().map(found -> found.group(1)));
        String unread = Stream.concat(
                        inPlaceOfUnit, FACTOR.matcher(rest).results().map(MatchResult::group))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .findFirst()
                .orElse("");
        return new Heading(name.strip(), words, unit, unread, ColumnRole.of(words, unit), "");
    }

    /** The same column in another unit, as when its cells name one. */
    public Heading withUnit(ColumnUnit other) {
        return new Heading(name, words, other, "", ColumnRole.of(words, other), doubt);
    }

    public Heading withRole(ColumnRole other) {
        return new Heading(name, words, unit, unreadUnit, other, doubt);
    }

    public Heading withDoubt(String other) {
        return new Heading(name, words, unit, unreadUnit, role, other);
    }

    /** Under the name of a group of columns. It tells equal names apart, and leaves their meaning as it is. */
    public Heading inGroup(String group) {
        return group.isBlank() ? this : new Heading(group.strip() + ": " + name, words, unit, unreadUnit, role, doubt);
    }

    /** Whether the column could be in a unit, by its name and any unit that it has. */
    public boolean agreesWith(ColumnUnit other) {
        return (!unit.isWritten() || other.kind() == unit.kind())
                && (role == ColumnRole.UNKNOWN || withUnit(other).role == role);
    }

    public boolean says(Pattern word) {
        return ColumnRole.anyMatches(words, word);
    }

    /** Whether it names the size of what was sent to the pit. */
    public boolean isOfDrive() {
        return (role == ColumnRole.UNKNOWN || role == ColumnRole.PRESSURE) && ColumnRole.isOfDrive(words);
    }

    /** Whether its role comes from a word of the name, and not from the unit alone. */
    public boolean namesItsRole() {
        return role != ColumnRole.UNKNOWN && role.isNamedIn(words);
    }

    /** The words that do not name the role, such as a channel's. Columns that belong together have the same. */
    public List<String> qualifiers() {
        return words.stream()
                .filter(word -> !role.isNamedIn(List.of(word)))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** The last first. */
    private static List<MatchResult> brackets(String text) {
        List<MatchResult> found =
                new ArrayList<>(BRACKETED.matcher(text).results().toList());
        Collections.reverse(found);
        return found;
    }

    /** "Frequency (kHz)", or "Frequency (kHz, corrected)". */
    private static Optional<Split> bracketed(String text) {
        for (MatchResult found : brackets(text)) {
            String outside = text.substring(0, found.start()) + " " + text.substring(found.end());
            // In (m/s)^2/Hz the brackets are part of a longer unit.
            Optional<Split> split = Optional.of(text.substring(found.start()))
                    .filter(longer -> !longer.equals(found.group()))
                    .flatMap(ColumnUnit::mended)
                    .map(unit -> new Split(unit, text.substring(0, found.start())))
                    .or(() -> ColumnUnit.mended(found.group(1)).map(unit -> new Split(unit, outside)));
            for (String part : found.group(1).split("[,;]| in |^in ", -1)) {
                split = split.or(() -> ColumnUnit.mended(part)
                        .map(unit ->
                                new Split(unit, outside + " " + found.group(1).replace(part, " "))));
            }
            if (split.isPresent()) {
                return split;
            }
        }
        return Optional.empty();
    }

    /** "f / kHz", and what R, MATLAB and others make of a bracket: "Frequency..kHz.", "velocity_mm_s_", "frequency_k_hz". */
    private static Optional<Split> tail(String name) {
        String text = name.replaceFirst("[._ ]+$", "");
        Matcher start = BEFORE_TAIL.matcher(text);
        while (start.find()) {
            String rest = text.substring(0, start.start());
            String tail = text.substring(start.end());
            // A name such as A or V2 is a symbol, and no unit.
            boolean symbol = tail.matches(rest.isEmpty() ? "(?i)[a-z\\d]\\d?|volts?" : "[A-UW-Z\\d]|(?i:[a-z]\\d)");
            String joined = tail.replaceFirst("(?i)^([kmg])[._](hz|pa)$|^(d)[._](b)$", "$1$2$3$4");
            String slashed = tail.replaceAll("[._]+(per[._]+)?| per ", "/").replaceFirst("/s/1$", "/s");
            Optional<ColumnUnit> unit = symbol || CONDITION.matcher(rest).matches()
                    ? Optional.empty()
                    : ColumnUnit.mended(joined).or(() -> ColumnUnit.mended(slashed));
            if (unit.isPresent()) {
                return Optional.of(new Split(unit.get(), rest));
            }
        }
        return Optional.empty();
    }

    /** "FrequencykHz", or "freq_kHz_run2". */
    private static Optional<Split> anywhere(String text) {
        Matcher found = HERTZ_OR_DECIBEL.matcher(text);
        return found.find()
                ? ColumnUnit.mended(found.group(1))
                        .map(unit ->
                                new Split(unit, text.substring(0, found.start()) + " " + text.substring(found.end())))
                : Optional.empty();
    }
}
