package gaspocket.cli;

import static gaspocket.rules.Feature.ARRAY;
import static gaspocket.rules.Feature.AZIMUTHAL;
import static gaspocket.rules.Feature.BESSEL;
import static gaspocket.rules.Feature.BULGE;
import static gaspocket.rules.Feature.CHOSEN_KAPPA;
import static gaspocket.rules.Feature.CLEAN;
import static gaspocket.rules.Feature.DISSOLVING;
import static gaspocket.rules.Feature.FIGURE_OF_ONE_PIT;
import static gaspocket.rules.Feature.FLOW;
import static gaspocket.rules.Feature.HEAT;
import static gaspocket.rules.Feature.MODIFIED;
import static gaspocket.rules.Feature.NECK;
import static gaspocket.rules.Feature.PLUCK;
import static gaspocket.rules.Feature.POTENTIAL;
import static gaspocket.rules.Feature.PRESSURE_MAP;
import static gaspocket.rules.Feature.RESPONSE;
import static gaspocket.rules.Feature.ROW;
import static gaspocket.rules.Feature.STREAMING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.FigureName;
import gaspocket.rules.Combination;
import gaspocket.rules.Feature;
import gaspocket.rules.Input;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every pair of features, with seeded values, through every figure and command. Each run answers, with every gap announced, or is
 * refused for a reason that is true. A seeded sample also meets each extreme; tools/stress runs all of those. With
 * -Dpairs.pictures=FOLDER, every figure is left there as a PNG.
 */
class FeaturePairsTest {
    private static final Random RANDOM = new Random(Long.getLong("stress.seed", 1));
    private static final int RUNS_AT_EXTREMES = Integer.getInteger("stress.extremes", 100);
    private static final String PICTURES = System.getProperty("pairs.pictures", "");

    /** The refusals that are not about a combination: of a value past a limit, a mode that does not exist, or a series that does not settle. */
    private static final Pattern OTHER_REFUSAL = Pattern.compile(
            "must be|most allowed|overdamped|converge|resolve|terms|cannot reach|both set|pocket exists|pocket lasts");

    private static final Pattern EMPTY_CELL = Pattern.compile("(?m),(NaN)?(,|\r?$)");
    private static final Pattern GAP_ANNOUNCED =
            Pattern.compile("missing|empty|refused|overdamped|infinite|left out|no value is given|told apart");

    @TempDir
    static Path folder;

    /** Flags, and what they ask of {@link Combination}. */
    private record Choice(String flags, Set<Feature> features) {
        Choice(String flags, Feature... features) {
            this(flags, Set.of(features));
        }

        boolean setsTheSameAs(Choice other) {
            return flags.split(" ", -1)[0].equals(other.flags.split(" ", -1)[0]);
        }
    }

    /** A command with two choices. */
    private record Trial(Choice job, Choice one, Choice other) {
        String line() {
            return job.flags + " " + one.flags + " " + other.flags;
        }

        boolean isAtAnExtreme() {
            return EXTREMES.contains(one) || EXTREMES.contains(other);
        }

        Combination asked() {
            return Combination.of(Stream.of(job, one, other)
                    .flatMap(each -> each.features.stream())
                    .toArray(Feature[]::new));
        }

        String fileName() {
            return line().replaceAll("[^A-Za-z0-9.]+", "_");
        }
    }

    private static final List<Choice> FEATURES = List.of(
            new Choice("--bulge " + (RANDOM.nextBoolean() ? 1 : -1) * (10 + RANDOM.nextInt(35)), BULGE),
            new Choice("--neck " + (3 + RANDOM.nextInt(25)) + "um", NECK),
            new Choice("--cavity sphere --volume " + (20 + RANDOM.nextInt(30)) + "pL"),
            new Choice("--model potential", POTENTIAL),
            new Choice("--model modified", MODIFIED),
            new Choice("--model clean", CLEAN),
            new Choice("--method bessel", BESSEL),
            new Choice("--azimuthal " + (1 + RANDOM.nextInt(3)), AZIMUTHAL),
            new Choice("--array 3x" + (2 + RANDOM.nextInt(3)) + " --pitch " + (60 + RANDOM.nextInt(40)) + "um", ARRAY),
            new Choice(
                    "--sealed-at 100kPa --pressure " + (101 + RANDOM.nextInt(3)) + "kPa --advancing 160 --receding 30",
                    BULGE),
            new Choice("--time 0." + (1 + RANDOM.nextInt(3)) + " --saturation 0.9", DISSOLVING, BULGE),
            new Choice("--thermal", HEAT),
            new Choice("--kappa 1." + (1 + RANDOM.nextInt(4)), CHOSEN_KAPPA),
            new Choice("--radiation"));

    private static final List<Choice> EXTREMES = Stream.of(
                    "--Oh 1e-6",
                    "--Oh 0.45",
                    "--Oh 3",
                    "--P 0",
                    "--P 5e4",
                    "--terms 7",
                    "--radius 300nm",
                    "--radius 1mm")
            .map(Choice::new)
            .toList();

    private static Stream<Choice> jobs() {
        Stream<Choice> commands = Stream.of(
                new Choice("solve"),
                new Choice("sweep --over surface-tension --from 20mN/m --to 80mN/m --points 3"),
                new Choice("dissolve --saturation 0.9 --until 0.2 --points 3", DISSOLVING),
                new Choice("design --frequency 300kHz"),
                new Choice("response --from 1kHz --to 2MHz --log --points 5", RESPONSE),
                new Choice("streaming --omega 9", STREAMING),
                new Choice("pluck --until 0.5 --points 3", PLUCK),
                new Choice(
                        "animate sweep --over Oh --from 0.02 --to 0.03 --seconds 0.2 --width 160 --height 100",
                        FIGURE_OF_ONE_PIT),
                new Choice(
                        "fit src/test/resources/sweeps/plain.csv --vary surface-tension --from 100kHz --to 130kHz",
                        RESPONSE));
        // The paper's figures ignore the flags, and the other movies are of these stills.
        Stream<Choice> figures = Stream.of(FigureName.values())
                .filter(name -> name != FigureName.SWEEP && !name.name().startsWith("PAPER"))
                .map(FeaturePairsTest::figure);
        return Stream.of(
                        commands,
                        figures,
                        Stream.of(new Choice("figure flow --field pressure", FIGURE_OF_ONE_PIT, FLOW, PRESSURE_MAP)))
                .flatMap(Function.identity());
    }

    private static Choice figure(FigureName name) {
        String line = "figure " + EnumNames.of(name);
        return switch (name) {
            case FLOW -> new Choice(line, FIGURE_OF_ONE_PIT, FLOW);
            case PLUCK -> new Choice(line + " --until 0.5", FIGURE_OF_ONE_PIT, PLUCK);
            case RESPONSE -> new Choice(line, FIGURE_OF_ONE_PIT, RESPONSE);
            case STREAMING, JET -> new Choice(line + " --omega 9", FIGURE_OF_ONE_PIT, STREAMING);
            case FIT -> new Choice(line + " --data src/test/resources/sweeps/plain.csv", RESPONSE);
            case ARRAY -> new Choice(line, ARRAY);
            case ROW -> new Choice(line + " --with radius=14um --pitch 5mm", FIGURE_OF_ONE_PIT, RESPONSE, ROW);
            // A small map is smooth, and so quick.
            case MAP ->
                new Choice(
                        line
                                + " --over surface-tension --from 72mN/m --to 73mN/m --points 2 --and density --and-from 1000 --and-to 1001 --and-points 2",
                        FIGURE_OF_ONE_PIT);
            default -> new Choice(line, FIGURE_OF_ONE_PIT);
        };
    }

    private static List<Trial> trials() {
        List<Choice> choices =
                Stream.concat(FEATURES.stream(), EXTREMES.stream()).toList();
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            for (Choice other : choices.subList(i + 1, choices.size())) {
                Choice one = choices.get(i);
                jobs().filter(job -> !one.setsTheSameAs(other))
                        .filter(job -> Stream.of(" --saturation ", " --pitch ")
                                .allMatch(flag -> Stream.of(job, one, other)
                                                .filter(each -> each.flags.contains(flag))
                                                .count()
                                        < 2))
                        .forEach(job -> trials.add(new Trial(job, one, other)));
            }
        }
        return trials;
    }

    @Test
    void everyPairAnswersOrIsRefusedByTheOwner() {
        assertAllSound(trials().stream().filter(trial -> !trial.isAtAnExtreme()).toList());
    }

    @Test
    void anExtremeIsAnsweredOrRefusedForWhatItIs() {
        List<Trial> trials =
                new ArrayList<>(trials().stream().filter(Trial::isAtAnExtreme).toList());
        Collections.shuffle(trials, RANDOM);
        assertAllSound(trials.subList(0, Math.min(RUNS_AT_EXTREMES, trials.size())));
    }

    private static void assertAllSound(List<Trial> trials) {
        assertEquals(
                "",
                trials.parallelStream().flatMap(trial -> fault(trial).stream()).collect(Collectors.joining("\n")));
    }

    private static Optional<String> fault(Trial trial) {
        Path table = folder.resolve(trial.fileName() + (trial.line().startsWith("animate") ? ".gif" : ".csv"));
        Run run = run(trial, "-o", table.toString());

        if (run.exit() == 0 && !PICTURES.isEmpty() && trial.line().startsWith("figure")) {
            String picture = Path.of(PICTURES, trial.fileName() + ".png").toString();
            assertEquals(
                    0,
                    run(trial, "--width", "1000", "--height", "620", "--dpi", "120", "-o", picture)
                            .exit(),
                    trial.line());
        }
        return fault(trial, run, table)
                .map(words -> trial.line() + ": " + words + ": " + run.err().strip());
    }

    private static Optional<String> fault(Trial trial, Run run, Path table) {
        String said = run.err().strip();
        List<Combination.Rule> cited = Combination.RULES.stream()
                .filter(rule -> said.contains(rule.statement()))
                .toList();
        Combination asked = trial.asked();
        if (run.exit() == 0) {
            return !asked.isAllowed() && cited.isEmpty()
                    ? Optional.of("answers what the owner refuses")
                    : Optional.of("has a gap that is not announced")
                            .filter(words -> table.toString().endsWith(".csv")
                                    && hasGap(table)
                                    && cited.isEmpty()
                                    && !GAP_ANNOUNCED.matcher(said).find());
        }
        if (run.exit() != 2 || Files.exists(table)) {
            return Optional.of("is no clean refusal");
        }
        boolean isTrue = cited.isEmpty()
                ? trial.isAtAnExtreme() && OTHER_REFUSAL.matcher(said).find()
                : cited.stream().anyMatch(rule -> asked.has(rule.one()) && asked.has(rule.other()));
        return Optional.of("is refused for a reason that is not the owner's").filter(words -> !isTrue);
    }

    /** A row whose status is "overdamped" says why it is empty. The jet is in one of two series at each frequency, by its direction. */
    private static boolean hasGap(Path table) {
        try {
            List<String> rows = Files.readAllLines(table);
            List<String> empty = rows.stream()
                    .filter(row -> !row.contains(",overdamped,")
                            && EMPTY_CELL.matcher(row).find())
                    .toList();
            return rows.get(1).startsWith("outward,")
                    ? empty.stream()
                            .anyMatch(row ->
                                    row.startsWith("inward,") && empty.contains(row.replace("inward,", "outward,")))
                    : !empty.isEmpty();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Run run(Trial trial, String... more) {
        return Run.of(Stream.concat(Stream.of(trial.line().split(" ", -1)), Stream.of(more))
                .toList());
    }

    @Test
    void everyOptionalInputIsAmongTheFeatures() {
        Input.optional()
                .forEach(input -> assertTrue(
                        FEATURES.stream().anyMatch(choice -> choice.flags.startsWith(input.flag() + " ")),
                        input.flag()));
    }
}
