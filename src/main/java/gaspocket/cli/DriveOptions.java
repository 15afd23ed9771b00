package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Pocket;
import gaspocket.study.result.Drive;
import gaspocket.study.result.Remark;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe a sound. */
final class DriveOptions {
    @Option(names = "--omega", paramLabel = "X", description = "The drive's dimensionless angular frequency.")
    private @Nullable String omega;

    @Option(names = "--frequency", paramLabel = "X", description = "The drive's frequency, such as 100kHz.")
    private @Nullable String frequency;

    @Option(names = "--amplitude", paramLabel = "X", description = "The sound pressure at the wall (default 1kPa).")
    private @Nullable String amplitude;

    /** The dimensionless ω, if a flag gives a single frequency. */
    Optional<Double> omega(Pocket pocket) {
        if (omega != null && frequency != null) {
            throw new InvalidInputException("--omega and --frequency both set the drive; give one of them.");
        }
        return omega != null
                ? Optional.of(Quantity.NUMBER.parse("--omega", omega))
                : Optional.ofNullable(frequency).map(text -> omega("--frequency", text, pocket));
    }

    /** The dimensionless ω of a typed frequency. */
    static double omega(String flag, String text, Pocket pocket) {
        double hertz = Quantity.FREQUENCY.parse(flag, text);
        if (hertz < 0) {
            throw new InvalidInputException(flag + " must be zero or more, not " + ErrorPhrases.quote(text) + ".");
        }
        return hertz / Drive.hertzPerOmega(pocket);
    }

    /** A request's session under this sound. A drive that follows a mode is solved, and a terminal is told if it cannot be. */
    Session tuned(SolveRequest request, boolean inArray, Terminal terminal) {
        SolveRequest driven = request.withSession(applyTo(request.session()));
        Drive drive = inArray ? Drive.ofArray(driven) : Drive.of(driven);
        terminal.warn(Remark.reasons(drive.remarks()));
        return drive.tuned().session();
    }

    Session applyTo(Session session) {
        Session driven = omega(session.pocket())
                .map(value -> session.withChecked(
                        Settings.DRIVE, "The drive in Hz", value * Drive.hertzPerOmega(session.pocket())))
                .orElse(session);
        return amplitude == null
                ? driven
                : driven.withChecked(
                        Settings.SOUND_PRESSURE,
                        "--amplitude in Pa",
                        Quantity.PRESSURE.parse("--amplitude", amplitude));
    }

    /** The dimensionless ω of each row: a range, the one frequency given, or else the session's. */
    SweepRange steps(Session session, RangeOptions range) {
        Pocket pocket = session.pocket();
        Optional<Double> single = omega(pocket);
        if (!range.ends().hasAnEnd()) {
            double omega = single.orElse(Drive.omega(session));
            return new SweepRange(omega, omega, 1, false);
        }
        if (!range.ends().hasBothEnds() || single.isPresent()) {
            throw new InvalidInputException("Give either one frequency, or both --from and --to.");
        }
        return range.values((flag, text) -> omega(flag, text, pocket));
    }

    /**
     * The ω of the first row, when a remedy is being tried. It is the start of {@code steps}, unless the remedy has
     * changed the drive; then it is the drive of {@code tried}.
     */
    static double first(SweepRange steps, Session given, Session tried) {
        return tried.get(Settings.DRIVE).equals(given.get(Settings.DRIVE)) ? steps.from() : Drive.omega(tried);
    }
}
