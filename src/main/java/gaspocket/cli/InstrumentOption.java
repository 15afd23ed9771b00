package gaspocket.cli;

import gaspocket.errors.NotCombinableException;
import gaspocket.physics.InstrumentTerm;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for the terms of the bench that a fit frees. */
final class InstrumentOption {
    @Option(
            names = "--instrument",
            paramLabel = "TERMS",
            description = "What the bench may add to a fitted sweep, with commas: floor, crosstalk or slope; or none.")
    private @Nullable String terms;

    /** Empty if the flag is not given. */
    Optional<List<InstrumentTerm>> named() {
        return Optional.ofNullable(terms)
                .map(text -> text.strip().equalsIgnoreCase("none")
                        ? List.of()
                        : Arrays.stream(text.split(",", -1))
                                .map(name -> EnumNames.parse(InstrumentTerm.class, "--instrument", name))
                                .distinct()
                                .sorted()
                                .toList());
    }

    /** The session holds its measurement already. */
    static Session apply(Optional<List<InstrumentTerm>> named, Session session) {
        if (!named.orElse(List.of()).isEmpty()
                && session.get(Settings.MEASUREMENT).against().isPresent()) {
            throw new NotCombinableException(
                    "--instrument goes with a sweep, and these points are frequencies against an input.");
        }
        return named.map(terms -> session.with(Settings.INSTRUMENT, terms)).orElse(session);
    }

    /** The flag that frees some terms. */
    static String flag(List<InstrumentTerm> terms) {
        return "--instrument " + terms.stream().map(EnumNames::of).collect(Collectors.joining(","));
    }
}
