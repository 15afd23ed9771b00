package gaspocket.cli;

import gaspocket.errors.Control;
import gaspocket.errors.Reason;
import gaspocket.io.ErrorLog;
import gaspocket.rules.Input;
import gaspocket.study.advice.Remedy;
import gaspocket.study.session.Change;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** Reasons and remedies as a command says them, by its flags. */
record CommandWording(CommandSpec command) {
    /** A flag with its value, and the flags that cannot be given with it. */
    private record Flag(String name, String value, List<String> rivals) {
        Flag(String name, String value) {
            this(name, value, List.of());
        }
    }

    static String sentence(Reason reason) {
        return reason.sentence(CommandWording::name);
    }

    private static String name(Control control) {
        return switch (control) {
            case TABLE -> "--table";
            case X_COLUMN -> "--x";
            case Y_COLUMN -> "--y";
            case X_UNIT -> "--x-unit";
            case Y_UNIT -> "--y-unit";
            case ROWS -> "--rows";
            case Y_SCALE -> "--y-scale";
            case CENTRE -> "--centre";
            case KIND_OF_TABLE -> "--y for an amplitude, --over radius or --over depth";
            case REFERENCE_TABLE -> "--reference-table";
            case REFERENCE_COLUMN, DIVISION -> "--reference-y";
            case REFERENCE_CENTRE -> "a line such as 'Centre: 100 kHz' above its table";
            case MEASUREMENT -> "--data";
            case SATURATION -> Input.SATURATION.flag();
            case WALL -> "--with and --pitch";
            case ERROR_LOG -> ErrorLog.location().toString();
        };
    }

    /** Whether this command has a flag for a change. */
    boolean canAskFor(Change change) {
        return flag(change)
                .filter(flag -> command.findOption(flag.name) != null)
                .isPresent();
    }

    /** What to give for a remedy: "--model stokes", or "--thermal in place of --kappa". */
    String flags(Remedy remedy) {
        List<Flag> flags = remedy.changes().stream()
                .map(change -> flag(change).orElseThrow())
                .toList();
        String added = flags.stream()
                .filter(flag -> !flag.rivals.contains(flag.name))
                .map(flag -> (flag.name + " " + flag.value).strip())
                .collect(Collectors.joining(" "));
        String dropped = flags.stream()
                .flatMap(flag -> flag.rivals.stream())
                .filter(command.commandLine().getParseResult()::hasMatchedOption)
                .collect(Collectors.joining(" and "));
        return dropped.isEmpty()
                ? added
                : added.isEmpty() ? "leaving out " + dropped : added + " in place of " + dropped;
    }

    /** Empty for a change that only the window can make. */
    private static Optional<Flag> flag(Change change) {
        return Optional.ofNullable(
                switch (change.action()) {
                    case SET_INPUT -> ofInput(change.input().orElseThrow(), change.value());
                    case SET_DRIVE ->
                        new Flag(
                                "--frequency",
                                typed(Quantity.FREQUENCY.format(change.value(), 3)),
                                List.of("--omega", "--from", "--to"));
                    case SET_SOUND_PRESSURE ->
                        new Flag("--amplitude", typed(Quantity.PRESSURE.format(change.value(), 2)));
                    case USE_STOKES -> new Flag("--model", "stokes");
                    case USE_POTENTIAL -> new Flag("--model", "potential");
                    case MAKE_AXISYMMETRIC -> new Flag("--azimuthal", "0");
                    case INCLUDE_HEAT -> new Flag("--thermal", "", List.of(Input.KAPPA.flag()));
                    case INCLUDE_RADIATION -> new Flag("--radiation", "");
                    case SHOW_VORTICITY -> new Flag("--field", "vorticity");
                    case CHART_AGAINST_P -> new Flag("--over", "P");
                    case USE_JACOBI -> new Flag("--method", "jacobi");
                    // Listing a flag as its own rival makes the advice "leaving out --terms", with nothing to add.
                    case CHOOSE_TERMS -> new Flag("--terms", "", List.of("--terms"));
                    case END_PLUCK -> new Flag("--until", Numbers.brief(change.value()));

                    case FOLLOW_LOUDEST_MODE,
                            FOLLOW_MODE,
                            SHOW_RESPONSE,
                            SHOW_DRIVEN_ARRAY,
                            MAKE_PINS_AGREE,
                            SET_WALL_PITCH -> null;
                });
    }

    private static Flag ofInput(Input input, double value) {
        return new Flag(
                input.flag(),
                value == 0 ? "0" : typed(input.format(value)),
                Stream.of(Input.values())
                        .filter(other -> other != input
                                && other.setsTheSameAs(input)
                                && !other.flag().isEmpty())
                        .map(Input::flag)
                        .toList());
    }

    /** A value as one word that any keyboard has. */
    private static String typed(String value) {
        return value.replace(" ", "").replace('µ', 'u');
    }
}
