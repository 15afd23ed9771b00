package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.physics.Cavity;
import gaspocket.rules.Input;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flag that sets other pits beside the one that the flags describe. They become the session's pins. */
final class OtherPitsOption {
    private static final String FLAG = "--with";
    private static final String CAVITY = "cavity";

    /** In the order in which they are set. */
    private static final List<Input> INPUTS =
            List.of(Input.RADIUS, Input.LAMBDA, Input.DEPTH, Input.VOLUME, Input.BULGE, Input.NECK);

    /** A value runs up to the next name, so it may have a space before its unit. */
    private static final Pattern BEFORE_A_NAME = Pattern.compile("[\\s,;]+(?=[^\\s,;=]+\\s*=)");

    @Option(
            names = FLAG,
            paramLabel = "CHANGES",
            description =
                    "Another pit, such as \"radius=22um depth=20um\": the first, with its radius, lambda, depth, volume, bulge, neck or cavity changed. Up to "
                            + PinnedCurves.MAX_COUNT + " times. With --pitch they stand in a row, and are coupled.")
    private List<String> pits = new ArrayList<>();

    boolean isGiven() {
        return !pits.isEmpty();
    }

    /** The request of some flags, with these pits in place of any pins. Without the flag, a session's own pins stay. */
    SolveRequest request(PocketOptions inputs) {
        if (!isGiven()) {
            return inputs.request();
        } else if (pits.size() > PinnedCurves.MAX_COUNT) {
            throw new InvalidInputException(
                    FLAG + " may be given up to " + PinnedCurves.MAX_COUNT + " times, not " + pits.size() + ".");
        }
        OptionalDouble pitch = inputs.takePitchForRow();
        SolveRequest request = inputs.request();
        Session first = request.session();
        Session row = new Pits(first)
                .withPins(pits.stream().map(text -> pin(text, first, inputs)).toList());
        return request.withSession(pitch.isPresent() ? new Pits(row).withPitch(pitch.getAsDouble()) : row);
    }

    /** The same for a table, which has rows for other pits only if this flag asks for them. */
    SolveRequest requestOfTable(PocketOptions inputs) {
        SolveRequest request = request(inputs);
        return isGiven() ? request : request.withSession(new Pits(request.session()).withPins(List.of()));
    }

    private static PinnedCurves pin(String text, Session first, PocketOptions inputs) {
        try {
            return PinnedCurves.of(changed(first, changes(text), inputs).checked());
        } catch (InvalidInputException refusal) {
            throw Note.IN_ENTRY
                    .of(FLAG, ErrorPhrases.quote(text), Reason.behind(refusal))
                    .inPlaceOf(refusal);
        }
    }

    /** Each value as it was typed, by its name. */
    private static Map<String, String> changes(String text) {
        List<String> names = Stream.concat(INPUTS.stream().map(EnumNames::of), Stream.of(CAVITY))
                .toList();
        Map<String, String> changes = new HashMap<>();
        for (String change : BEFORE_A_NAME.split(text.strip(), -1)) {
            String[] sides = change.split("=", 2);
            if (sides.length < 2) {
                throw new InvalidInputException("A change is a name and a value, such as radius=22um.");
            }
            String name = EnumNames.parse(names, Function.identity(), "A name", sides[0].strip());
            if (changes.put(name, sides[1].strip()) != null) {
                throw new InvalidInputException("It gives the " + name + " twice.");
            }
        }
        return changes;
    }

    /** A depth, a volume or a neck that a flag gave the first pit holds here too, as it does in a sweep. */
    private static Session changed(Session first, Map<String, String> changes, PocketOptions inputs) {
        List<Input> given = INPUTS.stream()
                .filter(input -> changes.containsKey(EnumNames.of(input)))
                .toList();
        Input.requireIndependent(given);
        List<Input> held = inputs.heldWhileVarying(given);
        String cavity = changes.get(CAVITY);
        Session pit = cavity == null
                ? first
                : first.with(
                        Settings.POCKET,
                        first.get(Settings.POCKET).with(EnumNames.parse(Cavity.class, "The cavity", cavity)));
        for (Input input : INPUTS) {
            String typed = changes.get(EnumNames.of(input));
            if (typed != null) {
                pit = pit.with(input.independent(), input.quantity().parse(input.label(), typed));
            } else if (held.contains(input)) {
                pit = pit.with(input, first.get(input));
            }
        }
        return pit;
    }
}
