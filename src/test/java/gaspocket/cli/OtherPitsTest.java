package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import gaspocket.io.session.SessionFile;
import gaspocket.rules.Input;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OtherPitsTest {
    @TempDir
    Path folder;

    /** A command line in which a plus sign stands for a space within an argument. */
    private static Run run(String line) {
        return Run.of(Stream.of(line.split(" ", -1))
                .map(word -> word.replace('+', ' '))
                .toList());
    }

    private static List<Reference.Row> csv(String line) throws IOException {
        Run run = run(line + " --format csv");
        assertEquals(0, run.exit(), run.err());
        return Reference.rows(run.out());
    }

    static List<Reference.Row> table() throws IOException {
        return Reference.table("unequal");
    }

    @ParameterizedTest
    @MethodSource("table")
    void theReferenceTableHolds(Reference.Row row) throws IOException {
        String pits = row.cells().get("pits");
        List<String> each = List.of(pits.split("; ", -1));
        String pitch = row.cells().get("pitch_m");
        // The table gives each pit whole, while the flag changes the first.
        String others = each.stream()
                .skip(1)
                .map(pit -> " --with " + (pit.contains("bulge") ? "" : "bulge=0+") + pit.replace(' ', '+'))
                .collect(Collectors.joining());
        Reference.Row found = csv("response --"
                        + each.get(0).replace(" ", " --").replace('=', ' ') + others
                        + (pitch.isEmpty() ? "" : " --pitch " + pitch)
                        + (row.whole("losses") == 1 ? " --thermal --radiation" : "")
                        + " --frequency " + row.cells().get("frequency_hz"))
                .get(row.whole("pit"));
        assertEquals(row.whole("pit"), found.whole("pit"));
        Reference.assertRelative(motion(row), motion(found), pits.contains("bulge") ? 1e-2 : 1e-4);
    }

    private static Complex motion(Reference.Row row) {
        return ComplexUtils.polar2Complex(row.number("amplitude_m"), Math.toRadians(row.number("phase_deg")));
    }

    @Test
    void withNoPitchEachRowIsThatOfItsPitAlone() throws IOException {
        String sound = " --advancing 120 --from 50kHz --to 90kHz --points 2";
        for (String command : List.of("response", "streaming")) {
            List<Reference.Row> both = csv(command + " --with radius=22um+neck=5um" + sound);
            List<Reference.Row> second = csv(command + " --radius 22um --neck 5um" + sound);
            assertEquals(
                    List.of(0, 1, 0, 1),
                    both.stream().map(row -> row.whole("pit")).toList());
            assertFalse(second.get(1).cells().containsKey("pit"));
            for (String column : second.get(1).cells().keySet()) {
                double expected = second.get(1).number(column);
                assertEquals(expected, both.get(3).number(column), 1e-9 * Math.abs(expected), column);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--lambda 0.5 | radius=22um | --lambda 0.5 --radius 22um",
                "--depth 20um | radius=22um | --depth 20um --radius 22um",
                "--depth 20um | Radius+=+22,5+um,+lambda=2 | --lambda 2 --radius 22.5um",
                "--P 100 | depth=5um | --pressure 486666.666666667 --depth 5um",
                "--thermal | volume=50pL+cavity=sphere | --thermal --volume 50pL --cavity sphere"
            })
    void anotherPitIsTheFirstWithSomeInputsChanged(String first, String changes, String whole) throws IOException {
        Reference.assertRelative(
                motion(csv("response " + whole).get(0)),
                motion(csv("response " + first + " --with " + changes).get(1)),
                1e-9);
    }

    @Test
    void aJetInAWallIsItsOwnTimesTheSquareOfTheLocalPressure() throws IOException {
        String pits = " --with radius=22um --frequency 80kHz";
        double local = csv("response --pitch 70um" + pits).get(0).number("amplitude_m")
                / csv("response" + pits).get(0).number("amplitude_m");
        assertEquals(
                local * local,
                csv("streaming --pitch 70um" + pits).get(0).number("jet")
                        / csv("streaming" + pits).get(0).number("jet"),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "response --with radius=25um --pitch 43um | which is 44 µm",
                "streaming --with cavity=sphere+lambda=0.01 --pitch 70um | cavities overlap",
                "response --with bulge=1 --with bulge=2 --with bulge=3 --with bulge=4 --with bulge=5 | up to 4 times",
                "response --with width=3um | radius, lambda, depth, volume, bulge, neck or cavity",
                "response --with 22um | a name and a value",
                "response --with radius=1um+radius=2um | twice",
                "response --with radius= | must be a length",
                "response --with radius=5kPa | must be a length",
                "response --with depth=5um+volume=1pL | depth and volume set the same thing",
                "response --with cavity=sphere | narrower than its mouth",
                "response --with radius=22um --array 2x2 --pitch 1mm | equal pits",
                "response --with radius=22um --pitch 1mm --time 0.1 --saturation 0.9 | one wall",
                "figure frequency --with radius=22um -o never.png | goes with the figures",
                "figure row --with radius=22um -o never.png | --with and --pitch"
            })
    void badInputGetsOneSentence(String line, String words) {
        run(line).assertRefused(words);
    }

    @Test
    void aSessionsPinsAreInItsFiguresButNotInItsTables() throws IOException {
        Path saved = folder.resolve("mixer.gaspocket");
        SessionFile.write(
                new Pits(new Pits(Session.INITIAL).withPocketPinned().with(Input.RADIUS, 22e-6)).withWall(true), saved);
        assertEquals(
                run("response --radius 22um").out(),
                Run.of(List.of("response", "--session", saved.toString())).out());
        Path data = folder.resolve("response.csv");
        assertEquals(
                0,
                Run.of(List.of("figure", "response", "--session", saved.toString(), "-o", data.toString()))
                        .exit());
        List<Reference.Row> pinned = Reference.rows(Files.readString(data)).stream()
                .filter(row -> row.cells().get("series").equals("centre, pinned: 15 µm pit")
                        && row.cells().get("y_quantity").equals("amplitude_m"))
                .toList();
        Reference.Row point = pinned.get(pinned.size() / 2);
        assertEquals(
                1,
                csv("response --with radius=22um --pitch 76um --frequency "
                                        + point.cells().get("x"))
                                .get(0)
                                .number("amplitude_m")
                        / point.number("y"),
                1e-8);
    }

    @Test
    void aTerminalGetsEachPitInItsOwnUnits() {
        String both = Run.atTerminal("response --with radius=22um").out();
        String[] alone = Run.atTerminal("response --radius 22um").out().strip().split("\\s+", -1);
        assertTrue(both.contains("1: 22 µm pit"), both);
        assertTrue(
                both.strip()
                        .replaceAll("\\s+", " ")
                        .endsWith(String.join(" ", Arrays.copyOfRange(alone, alone.length - 8, alone.length))),
                both);
    }
}
