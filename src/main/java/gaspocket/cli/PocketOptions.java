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
import gaspocket.solver.Limits;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.RecentResults;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.result.SolverOptions;
import gaspocket.study.session.PocketInput;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe the pocket and the model. */
final class PocketOptions {
    /** The order of setting: what is derived comes after everything that it depends on. */
    private static final List<PocketInput> ORDER = Stream.concat(
                    Arrays.stream(PocketInput.values()).filter(input -> input.storedAs() == input),
                    Stream.of(PocketInput.DEPTH, PocketInput.VOLUME, PocketInput.NECK, PocketInput.P, PocketInput.OH))
            .toList();

    private final RecentResults recent = new RecentResults();
    private final Map<PocketInput, Double> given = new EnumMap<>(PocketInput.class);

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

    @Option(
            names = "--P",
            paramLabel = "X",
            description = "Stiffness ratio, 0 to " + Limits.MAX_P + ". Sets the pressure.")
    void p(String text) {
        give(PocketInput.P, text);
    }

    @Option(names = "--Oh", paramLabel = "X", description = "Ohnesorge number. Sets the viscosity.")
    void ohnesorge(String text) {
        give(PocketInput.OH, text);
    }

    @Option(names = "--lambda", paramLabel = "X", description = "Aspect ratio, radius over depth (default 1).")
    void lambda(String text) {
        give(PocketInput.LAMBDA, text);
    }

    @Option(names = "--radius", paramLabel = "X", description = "Mouth radius (default 15um).")
    void radius(String text) {
        give(PocketInput.RADIUS, text);
    }

    @Option(names = "--depth", paramLabel = "X", description = "Depth of a cylindrical pit. Sets lambda.")
    void depth(String text) {
        give(PocketInput.DEPTH, text);
    }

    @Option(names = "--surface-tension", paramLabel = "X", description = "Surface tension (default 73mN/m).")
    void surfaceTension(String text) {
        give(PocketInput.SURFACE_TENSION, text);
    }

    @Option(names = "--pressure", paramLabel = "X", description = "Absolute gas pressure (default 100kPa).")
    void pressure(String text) {
        give(PocketInput.PRESSURE, text);
    }

    @Option(names = "--density", paramLabel = "X", description = "Liquid density (default 1000kg/m3).")
    void density(String text) {
        give(PocketInput.DENSITY, text);
    }

    @Option(names = "--viscosity", paramLabel = "X", description = "Liquid viscosity (default 1.002cP).")
    void viscosity(String text) {
        give(PocketInput.VISCOSITY, text);
    }

    @Option(names = "--kappa", paramLabel = "X", description = "Polytropic index (default 1).")
    void kappa(String text) {
        give(PocketInput.KAPPA, text);
    }

    @Mixin
    private final ArrayOptions array = new ArrayOptions();

    private boolean pitchVaries;

    @Option(
            names = "--bulge",
            paramLabel = "X",
            description = "The meniscus's angle at rest, in degrees: " + Limits.MIN_BULGE + " (into the pit) to "
                    + Limits.MAX_BULGE + ".")
    void bulge(String text) {
        give(PocketInput.BULGE, text);
    }

    @Option(
            names = "--neck",
            paramLabel = "X",
            description = "Length of a neck above the meniscus: 0 (default), or 0.01 to 100 radii.")
    void neck(String text) {
        give(PocketInput.NECK, text);
    }

    @Option(
            names = "--volume",
            paramLabel = "X",
            description = "Volume of the cavity, such as 2700um3 or 2.7pL. Sets lambda.")
    void volume(String text) {
        give(PocketInput.VOLUME, text);
    }

    @Option(
            names = "--cavity",
            paramLabel = "NAME",
            description = "cylinder (default) or sphere, for heat conduction and drawings.")
    private @Nullable String cavity;

    /** The inputs that a table of modes gains a column for, besides any that is varied. */
    List<PocketInput> extraColumns(Pocket pocket, Stream<PocketInput> varied) {
        return Stream.concat(
                        varied,
                        Stream.of(PocketInput.BULGE, PocketInput.NECK, PocketInput.VOLUME)
                                .filter(input ->
                                        given.containsKey(input) || (input.isOptional() && input.valueIn(pocket) != 0)))
                .toList();
    }

    private void give(PocketInput input, String text) {
        refuseRival(input, input.flag());
        // The limits on P and on the neck depend on other inputs, so the pocket checks them.
        given.put(
                input,
                input == PocketInput.P
                        ? Quantity.NUMBER.parse("P", text)
                        : input == PocketInput.NECK
                                ? Quantity.LENGTH.parse("Neck", text)
                                : input.parameter().parse(text));
    }

    private void refuseRival(PocketInput input, String flag) {
        for (PocketInput other : given.keySet()) {
            if (other.storedAs() == input.storedAs()) {
                throw new InvalidInputException(other.flag() + " and " + flag + " both set "
                        + input.storedAs().flag().substring(2).replace('-', ' ') + "; give one of them.");
            }
        }
    }

    /** The request that the flags describe. */
    SolveRequest request() {
        return request(apply(base(), given));
    }

    /** The derived inputs that flags gave, which hold while {@code varied} changes. */
    List<PocketInput> heldWhileVarying(List<PocketInput> varied) {
        return ORDER.stream()
                .filter(input -> given.containsKey(input)
                        && input.storedAs() != input
                        && varied.stream().noneMatch(each -> each.storedAs() == input.storedAs()))
                .toList();
    }

    /** The session for each value of one more input, which the command sets through {@code flag}. */
    DoubleFunction<Session> varying(PocketInput input, String flag) {
        refuseRival(input, flag + " " + input.flag().substring(2));
        Session base = base();
        return value -> {
            Map<PocketInput, Double> values = new EnumMap<>(given);
            values.put(input, value);
            return apply(base, values);
        };
    }

    SolveRequest request(Session session) {
        Method chosen = EnumNames.parse(Method.class, "--method", method);
        int count = modes != null ? modes : terms != null ? Math.max(1, Math.min(3, terms)) : 3;
        count = modes == null && inArray() ? 1 : count;
        SolverOptions options = new SolverOptions(
                chosen,
                terms == null ? OptionalInt.empty() : OptionalInt.of(terms),
                Objects.requireNonNullElse(azimuthal, 0),
                count);
        SolveRequest request = new SolveRequest(session, options, true, Overrides.NONE, recent);
        // Flags that cannot go together are refused even by a command that would not use them.
        Solver unused = request.solver();
        return request;
    }

    /** Whether the flags put the pit in an array. A session's array alone does not, so that old commands keep their columns. */
    boolean inArray() {
        return array.isGiven() || pitchVaries;
    }

    boolean hasSession() {
        return sessionFile != null;
    }

    /** Notes that the command itself sets the pitch. */
    void varyPitch() {
        pitchVaries = true;
    }

    /** The solver of a request, in its array if the flags ask for that. */
    Solver solver(SolveRequest request) {
        return inArray() ? request.arraySolver() : request.solver();
    }

    void refuseArray(String what) {
        if (inArray()) {
            throw new InvalidInputException(what + " is of one pit alone, so it takes no array flags.");
        }
    }

    private Session base() {
        Session session = sessionFile == null ? Session.INITIAL : SessionFile.read(AtomicFile.path(sessionFile));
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
        array.requireComplete(sessionFile != null, pitchVaries);
        return arrayed.with(Settings.POCKET, pocket)
                .with(Settings.THERMAL, thermal || session.get(Settings.THERMAL))
                .with(Settings.RADIATION, radiation || session.get(Settings.RADIATION));
    }

    private static Session apply(Session base, Map<PocketInput, Double> values) {
        Session session = base;
        for (PocketInput input : ORDER) {
            Double value = values.get(input);
            session = value == null ? session : session.with(input, value);
        }
        return session;
    }
}
