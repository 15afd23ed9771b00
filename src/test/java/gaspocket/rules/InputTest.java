package gaspocket.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.CommandRunner;
import gaspocket.cli.Run;
import gaspocket.cli.Terminal;
import gaspocket.errors.OutOfRangeException;
import gaspocket.figure.view.Views;
import gaspocket.numerics.Interval;
import gaspocket.physics.FlowModel;
import gaspocket.physics.Parameter;
import gaspocket.study.advice.Remedy;
import gaspocket.study.lecture.Glide;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.ApiInputs;
import gaspocket.study.session.Change;
import gaspocket.study.session.PinnedCurves;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import gaspocket.units.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class InputTest {
    private static final Session PAPER = Session.INITIAL;

    /** The paper's pit with a saturation, which a time needs. */
    private static final Session DEGASSED = PAPER.with(Input.SATURATION, 0.9);

    /** A value other than the paper's, at which the pit exists together with any other such value. */
    private static double another(Input input) {
        return switch (input) {
            case SEALED_AT -> 1.4e5;
            case ADVANCING -> 170;
            case RECEDING -> 20;
            case SATURATION -> 0.95;
            case TIME -> 0.1;
            default ->
                PAPER.get(input) == 0 ? Numbers.round(input.usualRange(PAPER).max() / 4, 1) : 1.5 * PAPER.get(input);
        };
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"SEALED_BULGE", "TIME"})
    void settingAnInputChangesTheOneThatItIsStoredAsAndNoOther(Input input) {
        double value = another(input);
        Session changed = PAPER.with(input, value);
        assertEquals(
                List.of(input.storedAs()),
                Stream.concat(Input.stored().stream(), Stream.of(Input.PITCH))
                        .filter(each -> Double.compare(changed.get(each.independent()), PAPER.get(each)) != 0)
                        .toList());
        assertEquals(value, input.parseField(input.format(changed)), 1e-3 * value);
    }

    @Test
    void thePublicParametersAreTheRowsOfThePocket() {
        assertEquals(
                Set.of(Parameter.values()),
                Input.ofPocket().stream().map(ApiInputs::parameter).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"NECK_RATIO", "SEALED_BULGE"})
    void eachRowHasItsFlagInTheHelpAndTheManual(Input input) throws IOException {
        assertTrue(Run.of("solve --help").out().contains(input.flag() + " X"));
        String manual = Files.readString(Path.of("docs/command-line.md")) + Files.readString(Path.of("docs/arrays.md"));
        assertTrue(manual.contains("`" + input.flag()), input.flag());
    }

    @ParameterizedTest
    @EnumSource
    void everyRangeOfARowLiesWithinItsLimits(Input input) {
        for (Interval range : List.of(input.usualRange(PAPER), input.designRange(PAPER))) {
            assertTrue(
                    input.allows(range.min()) && input.allows(range.max()) && range.min() < range.max(),
                    range.toString());
        }
    }

    @Test
    void aFitSearchesAFactorOfTenAroundAnUnusualStartButKeepsABulgeWithinItsNeck() {
        assertEquals(new Interval(0.1e-6, 0.1), Input.RADIUS.fitRange(PAPER.with(Input.RADIUS, 0.01)));
        assertEquals(new Interval(1, 1.7), Input.KAPPA.fitRange(PAPER.with(Input.KAPPA, 3)));
        assertEquals(new Interval(-70, 90), Input.BULGE.fitRange(PAPER));
        assertEquals(new Interval(-60, 60), Input.BULGE.fitRange(PAPER.with(Input.NECK_RATIO, 1)));
    }

    @Test
    void theListsComeInTheOrderOfTheirPlaces() {
        assertEquals(
                "radius, depth, volume, neck, pressure or pitch", Input.either(Input.offeredFor(Input.Use.DESIGN)));
        assertEquals(List.of(Input.P, Input.OH, Input.LAMBDA), Input.in(Input.Section.DIMENSIONLESS));
    }

    @Test
    void aValuePastALimitIsOutOfRange() {
        assertEquals(
                "Radius must be from 1 nm to 1 m, not 2 m.",
                assertThrows(OutOfRangeException.class, () -> Input.RADIUS.parse("2"))
                        .getMessage());
    }

    /** With a value that a pit which has this input might have. */
    private static Session having(Input input) {
        return DEGASSED.with(input, another(input));
    }

    static List<Input> optionalInputs() {
        return Input.optional();
    }

    @ParameterizedTest
    @MethodSource("optionalInputs")
    void anOptionalInputIsNamedWhereverAPitHasItAndNowhereElse(Input input) {
        for (Session session : List.of(PAPER, having(input))) {
            boolean has = session.get(input) != 0;
            assertEquals(has, PinnedCurves.of(session).name().contains(" " + input.symbol() + " "));
            assertEquals(
                    has, SolveRequest.forFile(session).description(each -> true).contains(input.equation(session)));
            assertEquals(
                    has, session.toData().toString().contains(input.storedAs().column()));
            assertEquals(
                    has,
                    Run.of("solve --saturation 0.9 --format csv"
                                    + (has ? " " + input.flag() + " " + session.get(input) : ""))
                            .out()
                            .contains(input.column()));
            assertEquals(session, Session.fromData(session.toData()));
        }
    }

    @ParameterizedTest
    @MethodSource("optionalInputs")
    void anOptionalInputGlidesInAndIsOfferedToBeTakenAwayWhereItClashes(Input input) {
        assertTrue(DoubleStream.of(1e-6, 0.5)
                .allMatch(share -> new Glide(PAPER, having(input)).at(share).isPresent()));
        for (FlowModel model : FlowModel.values()) {
            Session session = having(input).with(Settings.MODEL, model);
            session.features()
                    .refusal()
                    .ifPresent(clash -> assertTrue(Views.remedies(session, List.of(clash))
                            .contains(new Remedy(List.of(Change.setting(input, 0))))));
        }
    }

    @Test
    void everyTwoFlagsThatSetDifferentThingsBothHold() {
        List<Input> flagged = Input.ofPocket().stream()
                .filter(input -> !input.flag().isEmpty() && input != Input.TIME)
                .toList();
        ToDoubleFunction<Input> value = InputTest::another;
        for (Input one : flagged) {
            for (Input other : flagged) {
                if (!one.setsTheSameAs(other)) {
                    List<Session> opened = new ArrayList<>();
                    Terminal nowhere = new Terminal(
                            InputStream.nullInputStream(),
                            Writer.nullWriter(),
                            new PrintWriter(Writer.nullWriter()),
                            () -> false,
                            () -> false);
                    CommandRunner.run(
                            List.of(
                                    one.flag(),
                                    "" + value.applyAsDouble(one),
                                    other.flag(),
                                    "" + value.applyAsDouble(other)),
                            nowhere,
                            (session, file) -> opened.add(session));
                    assertEquals(
                            1,
                            opened.get(0).get(one.independent()) / value.applyAsDouble(one),
                            1e-9,
                            one + " with " + other);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"DESIGN, design", "FIT, fit"})
    void theHelpOfVaryListsWhatIsOffered(Input.Use use, String command) {
        String help = Run.of(command + " --help")
                .out()
                .replaceAll("-\\R\\s*", "-")
                .replaceAll("(?s).*--vary \\w+  (.*?)\\..*", "$1");
        Input.offeredFor(use).forEach(input -> assertTrue(help.contains(EnumNames.of(input)), input + " in " + help));
    }

    @Test
    void theSessionFormatListsEveryInputThatIsStored() throws IOException {
        String format = Files.readString(Path.of("docs/sessions.md"));
        Input.stored().forEach(input -> assertTrue(format.contains(input.column()), input.column()));
    }
}
