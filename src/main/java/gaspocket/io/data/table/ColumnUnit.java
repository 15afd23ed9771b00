package gaspocket.io.data.table;

import gaspocket.units.NumberSyntax;
import gaspocket.units.Quantity;
import gaspocket.units.WrittenNumber;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of a column. {@link Quantity} knows the plain units, and this adds what only files have: levels, spectral
 * densities, responses per unit of drive, and multiples such as 10³ Hz.
 *
 * @param kind what is measured, whatever the scale: a speed for mm/s, (m/s)²/Hz and dB re 1 m/s alike. It is a plain number for
 *     per cent, arbitrary units, counts, decibels of an unnamed quantity, and where no unit is written
 * @param size in SI, with Hz for a frequency and degrees for an angle; NaN unless the unit is a plain multiple of those
 * @param scale empty if the unit does not tell
 */
public record ColumnUnit(String symbol, Quantity kind, double size, Optional<AmplitudeScale> scale) {
    public static final ColumnUnit NONE = new ColumnUnit("", Quantity.NUMBER, Double.NaN, Optional.empty());

    private static final int LONGEST = 32;

    /** In the order in which they are tried, so that ms⁻¹ is a velocity and pA a current. */
    private static final List<Quantity> KINDS = List.of(
            Quantity.SPEED,
            Quantity.ACCELERATION,
            Quantity.VOLTAGE,
            Quantity.CURRENT,
            Quantity.RESISTANCE,
            Quantity.POWER,
            Quantity.FREQUENCY,
            Quantity.LENGTH,
            Quantity.PRESSURE,
            Quantity.VOLUME,
            Quantity.TIME,
            Quantity.ANGLE);

    /**
     * What spells a unit, but in a file more likely means something else: a letter, a difference such as dV, an
     * abbreviation such as US or PL, a frequency's name such as fm or fHz, or nm/s with a capital.
     */
    private static final Pattern NOT_MEANT_AS_UNIT =
            Pattern.compile("[alw]|[dh][ALMSVWlsv]|[FNPU][LlSsVv]|MS|fm|fHz|Nm[/ ·.].*");

    private static final Pattern HERTZ = Pattern.compile("(?i)hz");
    private static final Pattern MULTIPLE = Pattern.compile("[x×*]? ?(" + NumberSyntax.POINTED + ")[ *·]*(\\D.*)");
    private static final Pattern BESIDE_REFERENCE_UNIT =
            Pattern.compile("(?i)\\b(re[fl]?|to)\\b\\.?|(?<![\\w^-])" + NumberSyntax.POINTED + "|[(),=:]");
    private static final Pattern DECIBEL = Pattern.compile("(?i)dB(\\p{L}{0,4}|[^\\p{L}].*|\\p{L}{1,3}[ /(].*)");
    private static final Pattern PER_ROOT_HERTZ =
            Pattern.compile("(?i)(.+?) ?(?:(?:/|per) ?(?:(?:√|sqrt|rt\\.?|root) ?\\(?Hz\\)?"
                    + "|Hz\\^?\\(?(?:0?\\.5|1[/⁄]2)\\)?)|[ ·*]Hz\\^?\\(?-(?:0?\\.5|1[/⁄]2)\\)?)");
    private static final Pattern PER_HERTZ = Pattern.compile("(?i)(.+?) ?(?:/ ?\\??Hz|[ ·*]Hz\\^?-1)");
    private static final Pattern SQUARE = Pattern.compile("(.+?)(?:\\^|\\*\\*)?2(/s\\^?2)?");
    private static final Pattern PER_DRIVE = Pattern.compile("(.+?) ?/ ?\\(?(?:[mk]?V|[mµkM]?Pa|N)\\)?");
    private static final Pattern DETECTOR = Pattern.compile("(?i)(.+?)[ _,-]*(?:rms|pk-pk|pk|peak|p-?p|(?<=V)p)");

    /** The unit that a text names, if it names one. */
    public static Optional<ColumnUnit> parse(String text) {
        return text.isBlank() || text.length() > 2 * LONGEST ? Optional.empty() : mended(Spelling.mended(text));
    }

    /** The unit in a cell of its own, beside or above a number. A lone letter there, such as A or s, is as likely a label. */
    public static Optional<ColumnUnit> besideNumber(String text) {
        return text.matches("[\\p{Alnum}&&[^Vm]]") ? Optional.empty() : parse(text);
    }

    static Optional<ColumnUnit> mended(String text) {
        String symbol = text.strip();
        if (symbol.startsWith("(") && symbol.indexOf(')') == symbol.length() - 1) {
            return mended(symbol.substring(1, symbol.length() - 1));
        }
        return symbol.isEmpty() || symbol.length() > LONGEST
                ? Optional.empty()
                : plain(symbol).or(() -> compound(symbol));
    }

    /** Whether values can be converted to SI as a quantity of this kind. */
    public boolean measures(Quantity wanted) {
        return kind == wanted && Double.isFinite(size);
    }

    /** Whether the file gives a unit at all. */
    public boolean isWritten() {
        return !symbol.isEmpty();
    }

    public boolean isPerCent() {
        return symbol.equals("%");
    }

    public boolean isDecibels() {
        return scale.equals(Optional.of(AmplitudeScale.DB));
    }

    public boolean isPerRootHertz() {
        return PER_ROOT_HERTZ.matcher(symbol).matches();
    }

    /** The factor that turns a value in this unit into one in another; NaN if there is none. */
    public double factorTo(ColumnUnit other) {
        return symbol.equals(other.symbol)
                ? 1
                : kind == other.kind && isPerCent() == other.isPerCent() ? size / other.size : Double.NaN;
    }

    private static Optional<ColumnUnit> linear(String symbol, Quantity kind, double size) {
        return Optional.of(new ColumnUnit(
                symbol,
                kind,
                size,
                Optional.of(kind == Quantity.POWER ? AmplitudeScale.POWER : AmplitudeScale.LINEAR)));
    }

    private static Optional<ColumnUnit> plain(String symbol) {
        Matcher multiple = MULTIPLE.matcher(symbol);
        if (multiple.matches() && isPowerOfTen(WrittenNumber.of(multiple.group(1)))) {
            double factor = WrittenNumber.of(multiple.group(1)).value('.');
            return plain(multiple.group(2)).flatMap(unit -> linear(symbol, unit.kind, factor * unit.size));
        }
        return onlyInFiles(symbol).or(() -> ofQuantity(symbol));
    }

    /** Any other number before a unit, as in "Gain (100 kHz)", is a condition of the measurement. */
    private static boolean isPowerOfTen(WrittenNumber number) {
        return number.digits().equals(number.exponent().isEmpty() ? "1000" : "1");
    }

    /**
     * The units that a flag or a field takes. In a file, mhz can only be meant as MHz, and a unit that has Hz in it and is
     * no frequency is a spectral density, whatever its dimension.
     */
    private static Optional<ColumnUnit> ofQuantity(String symbol) {
        if (NOT_MEANT_AS_UNIT.matcher(symbol).matches()) {
            return Optional.empty();
        }
        boolean mega = (symbol.equalsIgnoreCase("mhz") && !symbol.equals("mHz")) || symbol.equalsIgnoreCase("мгц");
        boolean hertz = HERTZ.matcher(symbol).find();
        return KINDS.stream()
                .filter(kind -> !hertz || kind == Quantity.FREQUENCY)
                .flatMap(kind -> kind
                        .unit(mega ? "MHz" : symbol)
                        .flatMap(unit -> linear(unit.symbol(), kind, unit.size().doubleValue()))
                        .stream())
                // Ms and Msec are not megaseconds.
                .filter(unit -> unit.kind != Quantity.TIME || unit.size <= 1)
                .findFirst();
    }

    private static Optional<ColumnUnit> onlyInFiles(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "grad" -> linear("°", Quantity.ANGLE, 1);
            case "%", "percent", "pct" -> linear("%", Quantity.NUMBER, 0.01);
            case "lin", "linear" -> linear(symbol, Quantity.NUMBER, 1);
            case "-", "1", "a.u.", "a.u", "au", "arb", "arb.", "arb. units", "arb. u.", "arb.u.", "counts" ->
                Optional.of(new ColumnUnit(symbol, Quantity.NUMBER, 1, Optional.empty()));
            default -> Optional.empty();
        };
    }

    /** A level, a spectral density, a square, or a response per unit of drive. */
    private static Optional<ColumnUnit> compound(String symbol) {
        Matcher part = DECIBEL.matcher(symbol);
        if (part.matches()) {
            String reference = BESIDE_REFERENCE_UNIT.matcher(part.group(1)).replaceAll(" ");
            Quantity kind = reference.contains("SPL")
                    ? Quantity.PRESSURE
                    : reference.equals("m")
                            ? Quantity.POWER
                            : mended(reference).map(ColumnUnit::kind).orElse(Quantity.NUMBER);
            return scaled(symbol, kind, Optional.of(AmplitudeScale.DB));
        } else if (part.usePattern(PER_ROOT_HERTZ).matches()) {
            return mended(part.group(1)).flatMap(top -> scaled(symbol, top.kind, Optional.of(AmplitudeScale.LINEAR)));
        } else if (part.usePattern(PER_HERTZ).matches()) {
            // V/Hz has lost either a root or a square, so it tells no scale.
            return mended(part.group(1))
                    .flatMap(top -> scaled(symbol, top.kind, top.scale.filter(AmplitudeScale.POWER::equals)));
        } else if (part.usePattern(SQUARE).matches()) {
            return mended(part.group(1) + (part.group(2) == null ? "" : "/s"))
                    .flatMap(root -> scaled(symbol, root.kind, Optional.of(AmplitudeScale.POWER)));
        } else if (part.usePattern(PER_DRIVE).matches()) {
            return mended(part.group(1)).flatMap(response -> scaled(symbol, response.kind, response.scale));
        }
        return part.usePattern(DETECTOR).matches() ? mended(part.group(1)) : Optional.empty();
    }

    private static Optional<ColumnUnit> scaled(String symbol, Quantity kind, Optional<AmplitudeScale> scale) {
        return Optional.of(new ColumnUnit(symbol, kind, Double.NaN, scale));
    }
}
