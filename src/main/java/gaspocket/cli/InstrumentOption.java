package gaspocket.cli;

import gaspocket.errors.NotCombinableException;
import gaspocket.physics.InstrumentTerm;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.Arrays;
import java.util.List;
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

    boolean isGiven() {
        return terms != null;
    }

    /** The session holds its measurement already. */
    Session applyTo(Session session) {
        if (terms == null) {
            return session;
        }
        List<InstrumentTerm> named = terms.strip().equalsIgnoreCase("none")
                ? List.of()
                : Arrays.stream(terms.split(",", -1))
                        .map(name -> EnumNames.parse(InstrumentTerm.class, "--instrument", name))
                        .distinct()
                        .sorted()
                        .toList();
        if (!named.isEmpty() && session.get(Settings.MEASUREMENT).against().isPresent()) {
            throw new NotCombinableException(
                    "--instrument goes with a sweep, and these points are frequencies against an input.");
        }
        return session.with(Settings.INSTRUMENT, named);
    }

    /** The flag that frees some terms. */
    static String flag(List<InstrumentTerm> terms) {
        return "--instrument " + terms.stream().map(EnumNames::of).collect(Collectors.joining(","));
    }
}
