package gaspocket.io.data.workbook;

import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.text.Cell;
import gaspocket.units.SiPrefix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a cell's format makes its number mean: a date, a percentage, thousands, or a quantity with a unit. The rounding is
 * not applied. Of a format that is not wholly understood, nothing is applied. The codes are in ECMA-376, Part 1, §18.8.30
 * and §18.8.31.
 */
final class CellFormat {
    static final CellFormat GENERAL = of("General");

    /** A text in quotes, an escaped sign, a spacer or filler, a bracket, a keyword, an exponent, or one sign. */
    private static final String TOKEN = "(?is)\"[^\"]*\"?|\\\\.|[_*].|\\[[^]]*]|General|E[+-]|.";

    private static final String AMONG_DIGITS = "[0#?.,/ ]|[Ee][+-]|[\\\\\"][ ']\"?";

    private final List<Section> sections;

    /**
     * The part of a format for some of the numbers.
     *
     * @param power of ten, by which the number is multiplied to be shown
     */
    record Section(
            Optional<DoublePredicate> condition,
            boolean date,
            boolean blank,
            int power,
            String unit,
            boolean understood) {
        /**
         * The number with any unit, or nothing if the format hides it. One with decimals gets an exponent, which shows that its
         * point is decimal whatever the cells of text suggest.
         */
        String shown(String number) {
            String digits = power == 0 ? number : Double.toString(Double.parseDouble(number) * Math.pow(10, power));
            boolean bare = digits.indexOf('.') >= 0 && digits.indexOf('E') < 0 && digits.indexOf('e') < 0;
            String marked = bare ? digits + "e0" : digits;
            return blank ? "" : unit.isEmpty() ? marked : marked + " " + unit;
        }
    }

    private CellFormat(List<Section> sections) {
        this.sections = sections;
    }

    /** One of those that a workbook names by number alone. The gaps are the dates of East Asia and of Thailand. */
    static CellFormat builtIn(int id) {
        boolean date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
        return date ? of("d") : List.of(9, 10, 67, 68).contains(id) ? of("0%") : GENERAL;
    }

    static CellFormat of(String code) {
        List<Section> sections = new ArrayList<>();
        List<String> tokens = new ArrayList<>();
        Matcher token = Pattern.compile(TOKEN).matcher(code.isEmpty() || code.length() > 255 ? "General" : code);
        while (token.find()) {
            if (token.group().equals(";")) {
                sections.add(section(tokens));
                tokens.clear();
            } else {
                tokens.add(token.group());
            }
        }
        sections.add(section(tokens));
        return new CellFormat(sections);
    }

    private static Section section(List<String> tokens) {
        int[] digits = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).matches("(?i)[0#?@]|General"))
                .toArray();
        String signs = tokens.stream()
                .filter(token -> token.matches("(?i).|\\[(h+|m+|s+)]"))
                .collect(Collectors.joining());
        // The only digits of a date are the decimals of its seconds.
        boolean date = signs.matches("(?i)[^0#?]*[ymdhs][^0#?]*((?<=s)\\.0+[^0#?]*)?")
                && tokens.stream().noneMatch("General"::equalsIgnoreCase);
        Optional<DoublePredicate> condition =
                tokens.stream().flatMap(token -> condition(token).stream()).findFirst();
        if (date || digits.length == 0) {
            return new Section(condition, date, !date && literal(tokens).isEmpty(), 0, "", true);
        }
        // Each comma that follows the digits of the number, or those before its point, divides it by a thousand.
        Matcher commas = Pattern.compile("[0#?]\\.?(,+)(?![,0#?])").matcher(signs);
        int power = (commas.find() ? -3 * commas.group(1).length() : 0) + (signs.contains("%") ? 2 : 0);
        int last = digits[digits.length - 1];
        String before = literal(tokens.subList(0, digits[0]));
        String after = literal(tokens.subList(last + 1, tokens.size()));
        String unit = after.isEmpty() ? before.replaceFirst("^[-+(]", "") : after;
        boolean known =
                ColumnUnit.parse(unit).isPresent() || SiPrefix.size(unit).isPresent();
        // Text among the digits, such as an escaped point, or digits in the text make the number look like another.
        boolean understood = tokens.subList(digits[0], last).stream().allMatch(token -> token.matches(AMONG_DIGITS))
                && (after.isEmpty() || !before.matches(".*[\\d.].*"))
                && (unit.isEmpty() || (known && Cell.isNumber("1e0 " + unit)));
        return new Section(condition, false, false, understood ? power : 0, understood ? unit : "", understood);
    }

    /** The text that some tokens show, without the brackets around it. */
    private static String literal(List<String> tokens) {
        return tokens.stream()
                .map(token -> switch (token.charAt(0)) {
                    case '"' -> token.replace("\"", "");
                    case '\\' -> token.substring(1);
                    case '[' -> token.startsWith("[$") ? token.replaceAll("^\\[\\$|(-.*)?]$", "") : "";
                    case '_', '*', ',', '.' -> "";
                    default -> token;
                })
                .collect(Collectors.joining())
                .replaceAll("\\s+", " ")
                .strip()
                .replaceAll("^[(\\[](.*)[)\\]]$|^([^(]*)\\)$", "$1$2")
                .strip();
    }

    private static Optional<DoublePredicate> condition(String token) {
        Matcher found = Pattern.compile("\\[(<>|[<>]=?|=) *(-?\\d+\\.?\\d*(?:[eE][+-]?\\d+)?)]")
                .matcher(token);
        if (!found.matches()) {
            return Optional.empty();
        }
        String relation = found.group(1);
        double limit = Double.parseDouble(found.group(2));
        return Optional.of(value -> relation.contains(value < limit ? "<" : value > limit ? ">" : "="));
    }

    /** {@code number} is as the workbook stores it. Without conditions, the sections are for positive numbers, negative ones, and zero. */
    Section sectionFor(String number) {
        if (sections.size() == 1) {
            return sections.get(0);
        }
        double value = Double.parseDouble(number);
        if (sections.stream().allMatch(section -> section.condition.isEmpty())) {
            return sections.get(value < 0 ? 1 : value == 0 && sections.size() > 2 ? 2 : 0);
        }
        return sections.stream()
                .filter(section ->
                        section.condition.map(holds -> holds.test(value)).orElse(true))
                .findFirst()
                .orElse(sections.get(0));
    }
}
