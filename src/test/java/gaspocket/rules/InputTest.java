package gaspocket.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.cli.Run;
import gaspocket.errors.OutOfRangeException;
import gaspocket.numerics.Interval;
import gaspocket.physics.Parameter;
import gaspocket.study.session.ApiInputs;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InputTest {
    private static final Session PAPER = Session.INITIAL;

    @ParameterizedTest
    @EnumSource
    void settingAnInputChangesTheOneThatItIsStoredAsAndNoOther(Input input) {
        double value = PAPER.get(input) == 0 ? input.usualRange(PAPER).max() / 2 : 1.5 * PAPER.get(input);
        Session changed = PAPER.with(input, value);
        assertEquals(
                List.of(input.storedAs()),
                Stream.of(Input.values())
                        .filter(each -> each.storedAs() == each && changed.get(each) != PAPER.get(each))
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
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NECK_RATIO")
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
}
