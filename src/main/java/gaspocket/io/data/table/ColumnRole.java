package gaspocket.io.data.table;

import gaspocket.units.Quantity;
import java.util.List;
import java.util.regex.Pattern;

/** What a column holds, as far as its name and unit tell. Each role has the words that name it. */
public enum ColumnRole {
    ERROR("err\\w*|y?err|sd|std\\w*|\\w+stddev|sem?|sigma|(?-i:σ)|unc|uncert\\w*|±|df|delta|(?-i:Δ)\\w*|fehler"),
    REAL("re|real|realteil|inphase|re[szy]\\d*"),
    IMAGINARY("im|imag\\w*|quadrature|im[szy]\\d*"),
    PHASE("pha|phas\\w*|fase|angle|ang|arg|phi|theta|φ|θ"),
    FREQUENCY("fr[eé]q\\w*|frecuencia|frekv\\w*|frq|f\\d?|fres|omega\\d?|(?-i:ω)\\d?|частота|周波数|频率|頻率|주파수"),
    RADIUS("radius|radii|rayon"),
    DIAMETER("diam\\w*|dia|durchmesser|ø"),
    DEPTH("depths?|tiefe"),
    PRESSURE("pressure|overpressure|druck|p0"),
    AMPLITUDE("amp\\w*|mag\\w*|mod|modulus|gain|spl|level|psd|asd|power|displ\\w*|disp|deflection|veloc\\w*|vel|speed"
            + "|accel\\w*|signal|volt\\w*|response|rms|intensity|abs|betrag|pegel|sound|hydrophone|[sz]\\d\\d"),
    /** It goes against frequency as a response does, and is none. */
    NO_RESPONSE("coh|coherence|kohärenz"),
    TIME("time\\w*|zeit|date|t"),
    /** A count of rows. */
    INDEX("index|idx|pt|point|no|nr|num|row|step|n|i"),
    UNKNOWN("");

    private static final Pattern SPECTRAL_DENSITY = words("psd|asd|density");
    private static final Pattern OF_SOUND = words("sound|acoustic|hydrophone|spl|amp\\w*|rms");
    private static final Pattern DRIVE = words("driv\\w*|excit\\w*|input|source|ref|reference|set\\w*|gen\\w*|awg");
    private static final Pattern RADIUS_SYMBOL = words("(?-i:a)0?|r0?");
    private static final Pattern DEPTH_SYMBOL = words("h");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern names;

    ColumnRole(String names) {
        this.names = words(names);
    }

    /** A pattern for whole words, in any case. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("(?iuU)" + alternatives);
    }

    static boolean anyMatches(List<String> words, Pattern pattern) {
        return words.stream().anyMatch(word -> pattern.matcher(word).matches());
    }

    boolean isNamedIn(List<String> words) {
        return anyMatches(words, names);
    }

    /** Whether a measurement can be plotted against it. */
    public boolean isAbscissa() {
        return this == FREQUENCY || this == RADIUS || this == DIAMETER || this == DEPTH || this == PRESSURE;
    }

    /** Whether the words say that this is what was sent to the pit, and not what came back. */
    static boolean isOfDrive(List<String> words) {
        return anyMatches(words, DRIVE);
    }

    static ColumnRole of(List<String> words, ColumnUnit unit) {
        if (ERROR.isNamedIn(words)) {
            return ERROR;
        } else if (unit.measures(Quantity.FREQUENCY)) {
            // A mangled V²/Hz ends in Hz too.
            return anyMatches(words, SPECTRAL_DENSITY) ? AMPLITUDE : FREQUENCY;
        }
        for (ColumnRole role : List.of(NO_RESPONSE, REAL, IMAGINARY, PHASE, RADIUS, DIAMETER, DEPTH)) {
            if (role.isNamedIn(words) && !(role.isAbscissa() && AMPLITUDE.isNamedIn(words))) {
                return role;
            }
        }
        boolean level = unit.isWritten() && Double.isNaN(unit.size());
        if (unit.measures(Quantity.ANGLE)) {
            return PHASE;
        } else if (PRESSURE.isNamedIn(words) && !level && !anyMatches(words, OF_SOUND)) {
            return PRESSURE;
        } else if (AMPLITUDE.isNamedIn(words) || level || unit.kind() == Quantity.SPEED) {
            return isOfDrive(words) ? UNKNOWN : AMPLITUDE;
        } else if (FREQUENCY.isNamedIn(words)) {
            return FREQUENCY;
        }
        return ofSymbol(words, unit);
    }

    /** A single letter means little without its unit. R is a radius, a resistance, or a lock-in amplifier's magnitude. */
    private static ColumnRole ofSymbol(List<String> words, ColumnUnit unit) {
        boolean length = unit.measures(Quantity.LENGTH);
        if (length && anyMatches(words, RADIUS_SYMBOL)) {
            return RADIUS;
        } else if (length && anyMatches(words, DEPTH_SYMBOL)) {
            return DEPTH;
        } else if (words.stream().anyMatch("r"::equalsIgnoreCase)
                && !unit.symbol().matches("(?i).?(Ω|ohms?)")) {
            return AMPLITUDE;
        } else if (unit.measures(Quantity.TIME) || TIME.isNamedIn(words)) {
            return TIME;
        }
        return words.size() == 1 && INDEX.isNamedIn(words) && !unit.isWritten() ? INDEX : UNKNOWN;
    }
}
