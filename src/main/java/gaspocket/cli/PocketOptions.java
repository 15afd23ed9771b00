package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.io.AtomicFile;
import gaspocket.io.session.SessionFile;
import gaspocket.physics.Cavity;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Gas;
import gaspocket.physics.Liquid;
import gaspocket.physics.Method;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.RecentResults;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.SolverOptions;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that describe the pocket and the model. */
final class PocketOptions {
    private final RecentResults recent = new RecentResults();
    private final Map<Input, Double> given = new EnumMap<>(Input.class);

    @Option(
            names = "--session",
            paramLabel = "FILE",
            description = "Start from a saved session; other flags change it.")
    private @Nullable String sessionFile;

    @Option(names = "--liquid", paramLabel = "NAME", description = "water, seawater, ethanol, glycerol or glycerol-50.")
    private @Nullable String liquid;

    @Option(names = "--gas", paramLabel = "NAME", description = "air, nitrogen, argon, helium or carbon-dioxide.")
    private @Nullable String gas;

    @Option(names = "--model", paramLabel = "NAME", description = "potential, modified, stokes (default) or clean.")
    private @Nullable String model;

    @Option(
            names = "--modes",
            paramLabel = "N",
            description = "How many modes, 1 to " + Limits.MAX_MODES + " (default 3).")
    private @Nullable Integer modes;

    @Option(
            names = "--azimuthal",
            paramLabel = "M",
            description = "Nodal diameters, 0 (default) to " + Limits.MAX_AZIMUTHAL + ".")
    private @Nullable Integer azimuthal;

    @Option(names = "--thermal", description = "Add heat conduction in the gas.")
    private boolean thermal;

    @Option(names = "--radiation", description = "Add the loss to radiated sound.")
    private boolean radiation;

    @Option(names = "--method", paramLabel = "NAME", description = "jacobi (default), or the paper's: bessel.")
    private String method = "jacobi";

    @Option(names = "--terms", paramLabel = "K", description = "Terms of the series, 1 to " + Limits.MAX_TERMS + ".")
    private @Nullable Integer terms;

    @Mixin
    private final ArrayOptions array = new ArrayOptions();

    /** The inputs that the command itself sets. */
    private List<Input> variedInputs = List.of();

    @Option(
            names = "--cavity",
            paramLabel = "NAME",
            description = "cylinder (default) or sphere, for heat conduction and drawings.")
    private @Nullable String cavity;

    /** The inputs that a table of modes gains a column for, besides any that is varied. */
    List<Input> extraColumns(Session session) {
        return Stream.concat(
                        Input.optional().stream()
                                .filter(input -> gives(input)
                                        || (input == Input.BULGE
                                                && (session.isSealed() || variedInputs.contains(Input.TIME)))
                                        || !input.isAbsentFrom(session)),
                        Stream.of(Input.VOLUME).filter(this::gives))
                .toList();
    }

    /** Adds a flag for each row of the table of inputs that has one. */
    @Spec
    void addInputFlags(CommandSpec command) {
        for (Input input : Input.values()) {
            if (!input.flag().isEmpty()) {
                command.addOption(OptionSpec.builder(input.flag())
                        .paramLabel("X")
                        .description(input.flagHelp())
                        .type(String.class)
                        .converters(text -> give(input, text))
                        .build());
            }
        }
    }

    /** A limit can depend on other inputs, so a value is checked only when it is set. */
    private String give(Input input, String text) {
        given.remove(input);
        refuseRival(input, input.flag());
        given.put(input, input.quantity().parse(input.label(), text));
        return text;
    }

    private void refuseRival(Input input, String flag) {
        for (Input other : given.keySet()) {
            if (other.setsTheSameAs(input)) {
                throw new InvalidInputException(other.flag() + " and " + flag + " both set "
                        + EnumNames.of(input.storedAs()).replace('-', ' ') + "; give one of them.");
            }
        }
    }

    boolean gives(Input input) {
        return given.containsKey(input);
    }

    /** The request that the flags describe. */
    SolveRequest request() {
        return request(apply(base(), given));
    }

    /** The derived inputs that flags gave, which hold while {@code varied} changes. */
    List<Input> heldWhileVarying(List<Input> varied) {
        return Input.inOrderOfSetting(given.keySet()).stream()
                .filter(input -> input.storedAs() != input && varied.stream().noneMatch(input::setsTheSameAs))
                .toList();
    }

    /** Notes one more input, which the command sets through {@code flag}. */
    void vary(Input input, String flag) {
        noteVaried(Stream.concat(variedInputs.stream(), Stream.of(input)).toList());
        // An input of the array may be given as well, and is then where a search starts.
        if (!input.is(Input.Trait.OF_ARRAY)) {
            refuseRival(
                    input,
                    flag + " "
                            + (input.flag().isEmpty()
                                    ? EnumNames.of(input)
                                    : input.flag().substring(2)));
        }
    }

    /** The session for any values of such inputs. */
    Function<Map<Input, Double>, Session> sessionsOfVaried() {
        Session base = base();
        return varied -> {
            Map<Input, Double> values = new EnumMap<>(given);
            values.putAll(varied);
            return apply(base, values);
        };
    }

    /** How the flags say to solve. */
    SolverOptions options() {
        Method chosen = EnumNames.parse(Method.class, "--method", method);
        int count = modes != null ? modes : terms != null ? Math.max(1, Math.min(3, terms)) : 3;
        count = modes == null && inArray() ? 1 : count;
        return new SolverOptions(
                chosen,
                terms == null ? OptionalInt.empty() : OptionalInt.of(terms),
                Objects.requireNonNullElse(azimuthal, 0),
                count);
    }

    SolveRequest request(Session session) {
        SolveRequest request = new SolveRequest(session, options(), true, Overrides.NONE, recent);
        // Flags that cannot go together are refused even by a command that would not use them.
        request.requireCombinableOptions();
        return request;
    }

    /** The pitch, if a flag gives one. From now on it is that of a row of unequal pits, and asks for no array. */
    OptionalDouble takePitchForRow() {
        Combination.of(Feature.ROW).with(Feature.ARRAY, array.isGiven()).require();
        Double pitch = given.remove(Input.PITCH);
        return pitch == null ? OptionalDouble.empty() : OptionalDouble.of(pitch);
    }

    /** Whether the flags put the pit in an array. A session's array alone does not, so that old commands keep their columns. */
    boolean inArray() {
        return array.isGiven() || hasInputOfArray();
    }

    private boolean hasInputOfArray() {
        return inputsInUse().anyMatch(input -> input.is(Input.Trait.OF_ARRAY));
    }

    /** Those that a flag gives, or that the command sets. */
    private Stream<Input> inputsInUse() {
        return Stream.concat(variedInputs.stream(), given.keySet().stream());
    }

    Optional<Path> sessionPath() {
        return Optional.ofNullable(sessionFile).map(AtomicFile::path);
    }

    /** Notes the inputs that the command itself sets. */
    void noteVaried(List<Input> varied) {
        variedInputs = varied;
    }

    /** The solver of a request, in its array if the flags ask for that. */
    Solver solver(SolveRequest request) {
        return inArray() ? request.arraySolver() : request.solver();
    }

    /** Refuses what a command asks for, if the array's flags do not combine with it. */
    void requireCombinable(Combination asked) {
        asked.with(Feature.ARRAY, inArray()).require();
    }

    private Session base() {
        Session session = sessionPath().map(SessionFile::read).orElse(Session.INITIAL);
        Pocket pocket = session.get(Settings.POCKET);
        if (liquid != null) {
            pocket = pocket.with(EnumNames.parse(Liquid.class, "--liquid", liquid));
        }
        if (gas != null) {
            pocket = pocket.with(
                    EnumNames.parse(Gas.class, "--gas", gas.equalsIgnoreCase("co2") ? "carbon-dioxide" : gas));
        }
        if (cavity != null) {
            pocket = pocket.with(EnumNames.parse(Cavity.class, "--cavity", cavity));
        }
        if (model != null) {
            session = session.with(Settings.MODEL, EnumNames.parse(FlowModel.class, "--model", model));
        }
        if (azimuthal != null) {
            session = session.withChecked(Settings.AZIMUTHAL, "--azimuthal", azimuthal);
        }
        Session arrayed = array.applyTo(session);
        if (inArray() && sessionFile == null && !(array.hasSize() && hasInputOfArray())) {
            throw new InvalidInputException(
                    "An array needs both --array and --pitch, as in --array 10x10 --pitch 60um.");
        }
        boolean setsLambda = inputsInUse().anyMatch(Input.LAMBDA::setsTheSameAs);
        return arrayed.with(Settings.POCKET, pocket)
                .with(Settings.RADIUS_KEEPS_DEPTH, session.get(Settings.RADIUS_KEEPS_DEPTH) && !setsLambda)
                .with(Settings.THERMAL, thermal || session.get(Settings.THERMAL))
                .with(Settings.RADIATION, radiation || session.get(Settings.RADIATION));
    }

    /** A pit that a flag seals stays at that pressure, unless another flag sets the pressure. */
    private static Session apply(Session base, Map<Input, Double> values) {
        Double sealedAt = values.get(Input.SEALED_AT);
        Session session = sealedAt == null ? base : base.with(Input.PRESSURE, Input.SEALED_AT.check(sealedAt));
        return session.withInputs(values);
    }
}
