package gaspocket.io.data;

import gaspocket.errors.Control;
import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.ReadingDoubt;
import gaspocket.errors.Reason;
import gaspocket.io.data.table.AmplitudeScale;
import gaspocket.io.data.table.Column;
import gaspocket.io.data.table.ColumnRole;
import gaspocket.io.data.table.ColumnUnit;
import gaspocket.io.data.table.Heading;
import gaspocket.io.data.table.Preamble;
import gaspocket.physics.Signal;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds how a sweep's amplitude is written and what it is of: from the user, its heading or the preamble, in that order. */
final class AmplitudeChoice {
    private static final Pattern DECIBELS = ColumnRole.words("db.{0,3}|decibels?|spl|logmag");
    private static final Pattern POWER = ColumnRole.words("psd|power|autopower|squared");
    private static final Pattern LOGARITHM = ColumnRole.words("log|log10|lg");
    private static final Pattern NATURAL_LOGARITHM = ColumnRole.words("ln");
    private static final Pattern MAGNITUDE = ColumnRole.words("mag|magnitude");
    private static final Pattern ACCELERATION = ColumnRole.words("accel\\w*");
    private static final Pattern VIBROMETER = ColumnRole.words("vibrometer|ldv|polytec");

    private final Column column;
    private final Heading heading;
    private final Preamble preamble;

    /** What the preamble states, for a column with no unit of its own. */
    private final List<ColumnUnit> statedUnits;

    AmplitudeChoice(Column column, Preamble preamble) {
        this.column = column;
        this.preamble = preamble;
        heading = column.heading();
        List<Quantity> others = List.of(Quantity.FREQUENCY, Quantity.ANGLE, Quantity.TIME);
        statedUnits = heading.unit().isWritten()
                ? List.of()
                : preamble.statedUnits().stream()
                        .filter(unit -> !others.contains(unit.kind()) && !unit.isPerCent())
                        .toList();
    }

    Decision<AmplitudeScale> scale(@Nullable AmplitudeScale given) {
        if (given != null) {
            return Decision.known(given);
        }
        Optional<AmplitudeScale> ofUnit = heading.unit().scale();
        if (!heading.unit().isDecibels() && heading.says(NATURAL_LOGARITHM)) {
            return Decision.known(AmplitudeScale.LN);
        } else if (!heading.unit().isDecibels() && heading.says(LOGARITHM)) {
            // A network analyser's "Log Mag" is in dB.
            return Decision.assumed(
                    heading.says(MAGNITUDE) && ofUnit.isEmpty() ? AmplitudeScale.DB : AmplitudeScale.LOG10, "");
        } else if (ofUnit.isPresent()) {
            return Decision.known(ofUnit.get());
        }
        List<AmplitudeScale> stated = statedScales();
        if (stated.size() > 1) {
            throw ReadingDoubt.SEVERAL_LIKELY_SCALES.exception(
                    column.label(),
                    ErrorPhrases.either(
                            stated.stream().map(AmplitudeScale::label).toList()),
                    Control.Y_SCALE);
        } else if (stated.size() == 1) {
            return Decision.known(stated.get(0), UnitChoice.noteOnPreamble(column, statedUnits.get(0)));
        }
        return heading.says(DECIBELS)
                ? Decision.known(AmplitudeScale.DB)
                : heading.says(POWER)
                        ? Decision.known(AmplitudeScale.POWER)
                        : new Decision<>(AmplitudeScale.LINEAR, !column.isComplex(), "");
    }

    private List<AmplitudeScale> statedScales() {
        return statedUnits.stream()
                .flatMap(unit -> unit.scale().stream())
                .distinct()
                .toList();
    }

    /**
     * The scale of a reference column. If the file states none, or several, the scale that the user gave for the sweep
     * is assumed.
     */
    Decision<AmplitudeScale> scaleOrThatOfSweep(@Nullable AmplitudeScale ofSweep) {
        return ofSweep != null && (statedScales().size() > 1 || scale(null).assumed())
                ? Decision.assumed(
                        ofSweep,
                        "Nothing settles how " + column.label()
                                + " is written, so the sweep's scale was taken; a unit in its name would come first.")
                : scale(null);
    }

    /** An acceleration is none of the signals, but over ω it is a velocity. */
    static boolean isAcceleration(Heading heading) {
        return heading.unit().kind() == Quantity.ACCELERATION || heading.says(ACCELERATION);
    }

    Decision<Signal> signal(@Nullable Signal given) {
        if (given != null) {
            return Decision.known(given, "The signal is " + EnumNames.of(given) + ", as chosen.");
        }
        Decision<Signal> stated = statedSignal();
        Optional<Reason> doubt = stated.note().map(note -> ReadingDoubt.DOUBTFUL_NAME.of(heading.doubt(), note));
        return heading.doubt().isEmpty() ? stated : new Decision<>(stated.value(), true, doubt);
    }

    private Decision<Signal> statedSignal() {
        if (isAcceleration(heading)) {
            return Decision.known(
                    Signal.VELOCITY,
                    "The signal is velocity: " + column.label() + " is divided by ω to draw or fit it.");
        }
        List<Signal> named = named(heading::says);
        Optional<Signal> ofUnit = signalOf(heading.unit());
        if (ofUnit.isPresent() && !named.isEmpty() && !named.contains(ofUnit.get())) {
            return assumed(ofUnit.get(), "The name and the unit of " + column.label() + " disagree about the signal");
        }
        List<Signal> ofPreamble = statedUnits.stream()
                .flatMap(unit -> signalOf(unit).stream())
                .distinct()
                .toList();
        return ofUnit.or(() -> sole(named))
                .map(signal -> known(signal, column.label()))
                .or(() -> sole(ofPreamble.isEmpty() ? named(preamble::states) : ofPreamble)
                        .map(signal -> known(signal, "the lines above the table")))
                .orElseGet(() -> assumed(
                        sole(named(preamble::mentions))
                                .orElse(preamble.mentions(VIBROMETER) ? Signal.VELOCITY : Signal.DISPLACEMENT),
                        "The file does not say which signal " + column.label() + " is"));
    }

    private static Decision<Signal> known(Signal signal, String source) {
        return Decision.known(signal, "The signal is " + EnumNames.of(signal) + ", by " + source + ".");
    }

    private static Decision<Signal> assumed(Signal signal, String reason) {
        return Decision.assumed(signal, reason + ", so " + EnumNames.of(signal) + " was assumed.");
    }

    private static Optional<Signal> sole(List<Signal> signals) {
        return signals.size() == 1 ? Optional.of(signals.get(0)) : Optional.empty();
    }

    private static List<Signal> named(Predicate<Pattern> says) {
        return Arrays.stream(Signal.values())
                .filter(signal -> says.test(ColumnRole.words(
                        switch (signal) {
                            case DISPLACEMENT -> "displ(?!ay)\\w*|disp|deflection|elevation|auslenkung";
                            case VELOCITY -> "veloc\\w*|vel|geschwindigkeit|vitesse";
                            case VOLUME -> "volume|diffract\\w*";
                            case SOUND -> "sound|spl|hydrophone|microphone|schalldruck";
                        })))
                .toList();
    }

    private static Optional<Signal> signalOf(ColumnUnit unit) {
        return switch (unit.kind()) {
            case LENGTH -> Optional.of(Signal.DISPLACEMENT);
            case SPEED -> Optional.of(Signal.VELOCITY);
            case VOLUME -> Optional.of(Signal.VOLUME);
            case PRESSURE -> Optional.of(Signal.SOUND);
            default -> Optional.empty();
        };
    }
}
