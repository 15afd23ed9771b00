package gaspocket.io.data.table;

import gaspocket.units.Quantity;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of a column.
 *
 * @param kind what is measured, whatever the scale: a velocity for mm/s, (m/s)²/Hz and dB re 1 m/s alike
 * @param size in SI, with Hz for a frequency and degrees for an angle; NaN unless the unit is a plain multiple of those
 * @param scale empty if the unit does not tell
 */
public record ColumnUnit(String symbol, Kind kind, double size, Optional<AmplitudeScale> scale) {
    public static final ColumnUnit NONE = new ColumnUnit("", Kind.NONE, Double.NaN, Optional.empty());

    private static final int LONGEST = 32;
    private static final String PREFIXES = "fpnµumckKMG";
    private static final double[] PREFIX_SIZES = {1e-15, 1e-12, 1e-9, 1e-6, 1e-6, 1e-3, 1e-2, 1e3, 1e3, 1e6, 1e9};

    private static final Pattern MULTIPLE =
            Pattern.compile("[x×*]? ?(?:(?:10\\^|1[eE])\\(?([+-]?\\d{1,2})\\)?|1000)[ *·]*(\\D.*)");
    private static final Pattern TYPED_QUANTITY =
            Pattern.compile("(?i).*(hz|m|microns?|pa|bar|atm|psi|hg|torr|m\\^?2)");
    private static final Pattern PREFIXED = Pattern.compile("([" + PREFIXES + "]?)(?i:(?<angular>rad(?:ians?)?"
            + "(?:/s(?:ec)?|[ ·.*]?s\\^?-1))|(?<velocity>m(?:/s(?:ec)?|[ ·.*]?s\\^?-1))"
            + "|(?<acceleration>m(?:/s\\^?2|/s/s|[ ·.*]?s\\^?-2))|(?<time>s|sec|seconds?)"
            + "|(?<electric>v|volts?|(?-i:A|Ω)|ohms?)|(?<power>(?-i:W))|(?<volume>(?-i:L)|m\\^?3))");
    private static final Pattern DECIBEL = Pattern.compile("(?i)dB(\\p{L}{0,4}|[^\\p{L}].*|\\p{L}{1,3}[ /(].*)");
    private static final Pattern PER_ROOT_HERTZ =
            Pattern.compile("(?i)(.+?) ?(?:(?:/|per) ?(?:(?:√|sqrt|rt\\.?|root) ?\\(?Hz\\)?"
                    + "|Hz\\^?\\(?(?:0?\\.5|1[/⁄]2)\\)?)|[ ·*]Hz\\^?\\(?-(?:0?\\.5|1[/⁄]2)\\)?)");
    private static final Pattern PER_HERTZ = Pattern.compile("(?i)(.+?) ?(?:/ ?\\??Hz|[ ·*]Hz\\^?-1)");
    private static final Pattern SQUARE = Pattern.compile("(.+?)(?:\\^|\\*\\*)?2(/s\\^?2)?");
    private static final Pattern PER_DRIVE = Pattern.compile("(.+?) ?/ ?\\(?(?:[mk]?V|[mµkM]?Pa|N)\\)?");
    private static final Pattern DETECTOR = Pattern.compile("(?i)(.+?)[ _,-]*(?:rms|pk-pk|pk|peak|p-?p|(?<=V)p)");

    /** What a unit measures. */
    public enum Kind {
        /** No unit is written. */
        NONE,
        FREQUENCY,
        LENGTH,
        PRESSURE,
        VELOCITY,
        ACCELERATION,
        VOLUME,
        ELECTRIC,
        POWER,
        ANGLE,
        TIME,
        PERCENT,
        /** Arbitrary units, counts, and decibels of an unnamed quantity. */
        NUMBER
    }

    /** The unit that a text names, if it names one. */
    public static Optional<ColumnUnit> parse(String text) {
        return text.isBlank() || text.length() > 2 * LONGEST ? Optional.empty() : mended(Spelling.mended(text));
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
    public boolean measures(Kind wanted) {
        return kind == wanted && Double.isFinite(size);
    }

    public boolean isDecibels() {
        return scale.equals(Optional.of(AmplitudeScale.DB));
    }

    /** The factor that turns a value in this unit into one in another; NaN if there is none. */
    public double factorTo(ColumnUnit other) {
        return symbol.equals(other.symbol) ? 1 : kind == other.kind ? size / other.size : Double.NaN;
    }

    /** The size of an SI prefix written alone, as in 25k; NaN for other text. */
    public static double prefixSize(String prefix) {
        int index = prefix.length() == 1 ? PREFIXES.indexOf(prefix.replace('μ', 'µ')) : -1;
        return prefix.isEmpty()
                ? 1
                : prefix.equalsIgnoreCase("meg") ? 1e6 : index < 0 ? Double.NaN : PREFIX_SIZES[index];
    }

    private static Optional<ColumnUnit> linear(String symbol, Kind kind, double size) {
        return Optional.of(new ColumnUnit(
                symbol, kind, size, Optional.of(kind == Kind.POWER ? AmplitudeScale.POWER : AmplitudeScale.LINEAR)));
    }

    private static Optional<ColumnUnit> plain(String symbol) {
        Matcher multiple = MULTIPLE.matcher(symbol);
        if (multiple.matches()) {
            double factor = multiple.group(1) == null ? 1000 : Double.parseDouble("1e" + multiple.group(1));
            return plain(multiple.group(2)).flatMap(unit -> linear(symbol, unit.kind, factor * unit.size));
        }
        return prefixed(symbol).or(() -> typed(symbol)).or(() -> spelledOut(symbol));
    }

    private static Optional<ColumnUnit> prefixed(String symbol) {
        Matcher unit = PREFIXED.matcher(symbol);
        if (!unit.matches()) {
            return Optional.empty();
        }
        double size = prefixSize(unit.group(1));
        if (unit.group("angular") != null) {
            return linear(symbol, Kind.FREQUENCY, size / (2 * Math.PI));
        } else if (unit.group("volume") != null) {
            return linear(symbol, Kind.VOLUME, symbol.endsWith("L") ? 1e-3 * size : size * size * size);
        } else if (unit.group("velocity") != null) {
            return linear(symbol, Kind.VELOCITY, size);
        } else if (unit.group("acceleration") != null) {
            return linear(symbol, Kind.ACCELERATION, size);
        } else if (unit.group("time") != null) {
            return size > 1 ? Optional.empty() : linear(symbol, Kind.TIME, size);
        }
        return linear(symbol, unit.group("power") != null ? Kind.POWER : Kind.ELECTRIC, size);
    }

    /** The units that a field of the window takes. In a file, mhz can only be meant as MHz. */
    private static Optional<ColumnUnit> typed(String symbol) {
        if (!TYPED_QUANTITY.matcher(symbol).matches()) {
            return Optional.empty();
        }
        String meant = symbol.equalsIgnoreCase("mhz") && !symbol.equals("mHz") ? "MHz" : symbol;
        return typed(meant, Quantity.FREQUENCY, Kind.FREQUENCY)
                .or(() -> typed(meant, Quantity.LENGTH, Kind.LENGTH))
                .or(() -> typed(meant, Quantity.PRESSURE, Kind.PRESSURE));
    }

    private static Optional<ColumnUnit> typed(String symbol, Quantity quantity, Kind kind) {
        return quantity.unit(symbol)
                .flatMap(unit -> linear(unit.symbol(), kind, unit.size().doubleValue()));
    }

    private static Optional<ColumnUnit> spelledOut(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "hertz", "cps", "гц" -> linear("Hz", Kind.FREQUENCY, 1);
            case "kilohertz", "кгц" -> linear("kHz", Kind.FREQUENCY, 1e3);
            case "megahertz", "мгц" -> linear("MHz", Kind.FREQUENCY, 1e6);
            case "1/s", "/s", "s^-1", "s-1" -> linear("1/s", Kind.FREQUENCY, 1);
            case "micrometre", "micrometres", "micrometer", "micrometers" -> linear("µm", Kind.LENGTH, 1e-6);
            case "°", "deg", "deg.", "degree", "degrees", "grad" -> linear("°", Kind.ANGLE, 1);
            case "rad", "radian", "radians" -> linear("rad", Kind.ANGLE, Math.toDegrees(1));
            case "%", "percent", "pct" -> linear("%", Kind.PERCENT, 0.01);
            case "lin", "linear" -> linear(symbol, Kind.NUMBER, 1);
            case "-", "1", "a.u.", "a.u", "au", "arb", "arb.", "arb. units", "arb. u.", "arb.u.", "counts" ->
                Optional.of(new ColumnUnit(symbol, Kind.NUMBER, 1, Optional.empty()));
            default -> Optional.empty();
        };
    }

    /** A level, a spectral density, a square, or a response per unit of drive. */
    private static Optional<ColumnUnit> compound(String symbol) {
        Matcher part = DECIBEL.matcher(symbol);
        if (part.matches()) {
            String reference =
                    part.group(1).replaceAll("(?i)\\b(re[fl]?|to)\\b\\.?|(?<![\\w^-])\\d[\\d.e+-]*|[(),=:]", " ");
            Kind kind = reference.contains("SPL")
                    ? Kind.PRESSURE
                    : reference.equals("m")
                            ? Kind.POWER
                            : mended(reference).map(ColumnUnit::kind).orElse(Kind.NUMBER);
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

    private static Optional<ColumnUnit> scaled(String symbol, Kind kind, Optional<AmplitudeScale> scale) {
        return Optional.of(new ColumnUnit(symbol, kind, Double.NaN, scale));
    }
}
