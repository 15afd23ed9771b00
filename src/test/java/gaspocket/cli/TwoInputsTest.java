package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoInputsTest {
    private static final String SIZES =
            "--over radius --from 10um --to 40um --points 3 --log --and depth --and-from 10um --and-to 20um --and-points 2";

    @TempDir
    Path folder;

    private List<Reference.Row> dataOfMap(String flags) throws IOException {
        Path data = folder.resolve("map.csv");
        Run run = Run.of(
                Stream.concat(Stream.of(("figure map " + flags + " -o").split(" ", -1)), Stream.of(data.toString()))
                        .toList());
        assertEquals(0, run.exit(), run.err());
        return Reference.rows(Files.readString(data));
    }

    @Test
    void aSweepHasTheRowsOfSolveForEveryPair() throws IOException {
        List<Reference.Row> rows = Run.csv("sweep --modes 1 --P 50 " + SIZES);
        assertEquals(
                List.of(1e-5, 1e-5, 2e-5, 2e-5, 4e-5, 4e-5),
                rows.stream().map(row -> row.number("radius_m")).toList());
        assertEquals(
                List.of(1e-5, 2e-5, 1e-5, 2e-5, 1e-5, 2e-5),
                rows.stream().map(row -> row.number("depth_m")).toList());
        for (Reference.Row row : rows) {
            Reference.Row alone = Run.csv("solve --modes 1 --P 50 --radius " + row.number("radius_m") + " --depth "
                            + row.number("depth_m"))
                    .get(0);
            alone.cells()
                    .forEach((column, cell) -> assertEquals(cell, row.cells().get(column), column));
        }
    }

    @Test
    void refusedRowsKeepTheirInputsAndAreCounted() throws IOException {
        Run run = Run.of(
                "sweep --modes 1 --from 10 --to 30 --points 3 --and Oh --and-from 0.5 --and-to 1.5 --and-points 3 --format csv");
        Reference.Row last = Reference.rows(run.out()).get(8);
        assertEquals("refused", last.cells().get("status"));
        assertEquals(List.of(30.0, 1.5), List.of(last.number("P"), last.number("Oh")));
        assertTrue(
                run.err()
                        .contains(
                                "Rows are refused (3 in all, the first at P = 10 and Oh = 1.5): Oh must be at most 1"),
                run.err());
    }

    @Test
    void thePitchCanBeTheSecondInput() throws IOException {
        List<Reference.Row> rows = Run.csv(
                "sweep --array 2x2 --from 10 --to 20 --points 2 --and pitch --and-from 50um --and-to 90um --and-points 2");
        assertEquals(
                Run.csv("solve --array 2x2 --pitch 90um --P 20").get(0).number("omega"),
                rows.get(3).number("omega"));
    }

    @ParameterizedTest
    @CsvSource({"frequency, frequency_hz", "damping, damping_per_s", "quality, Q"})
    void theDataOfAMapIsThatOfTheSweepWithTheSameFlags(String colour, String column) throws IOException {
        List<Reference.Row> swept = Run.csv("sweep --Oh 0.05 --bulge 20 " + SIZES).stream()
                .filter(row -> row.whole("mode") == 1)
                .toList();
        List<Reference.Row> mapped = dataOfMap("--Oh 0.05 --bulge 20 --mode 1 --colour " + colour + " " + SIZES);
        assertEquals(6, mapped.size());
        for (int i = 0; i < 6; i++) {
            Reference.Row expected = swept.get(i % 3 * 2 + i / 3);
            Reference.Row point = mapped.get(i);
            assertEquals(
                    expected.number("depth_m"),
                    Double.parseDouble(point.cells().get("series").replace("depth_m = ", "")));
            assertEquals(expected.number("radius_m"), point.number("x"));
            assertEquals(column, point.cells().get("y_quantity"));
            assertEquals(1, point.number("y") / expected.number(column), 1e-9);
        }
    }

    @Test
    void theShareOfVolumeIsTheOneUnderAShape() throws IOException {
        List<Reference.Row> shares = dataOfMap(
                "--colour volume --from 100 --to 1000 --points 2 --and Oh --and-from 0.03028 --and-to 0.04 --and-points 2");
        assertEquals(0.567, shares.get(0).number("y"), 1e-3);
        assertEquals(0.026, shares.get(1).number("y"), 1e-3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep --and pressure --and-from 1 --and-to 2 | P and pressure set the same thing",
                "sweep --and P | P and P set the same thing",
                "sweep --lambda 2 --and depth --and-from 1um --and-to 2um | both set lambda",
                "sweep --and Oh | needs both --and-from and --and-to",
                "sweep --and-from 1 | give it with --and",
                "sweep --and width | --and must be",
                "sweep --and Oh --and-from 0 --and-to 1 --and-log | --and-log needs",
                "sweep --and Oh --and-from 0 --and-to 1 --and-points 1 | --and-points must be from 2",
                "sweep --points 10000000 --and Oh --and-from 0 --and-to 1 --and-points 10000000 | at most 10000000",
                "figure map --over depth --and volume -o never.png | depth and volume set the same thing",
                "figure map --and time -o never.png | --saturation",
                "figure map --colour red -o never.png | frequency, damping, quality or volume",
                "figure map --and-from 0.1 --and-to 0.1 -o never.png | --and-from and --and-to must differ",
                "figure map --points 5000 -o never.csv | --points must be from 2 to 1001",
                "figure map --model potential --colour quality -o never.png | Nothing damps",
                "figure map --trace -o never.png | --trace goes with",
                "figure frequency --and Oh -o never.png | are for a map"
            })
    void badInputGetsOneSentence(String line, String words) {
        Run.of(line).assertRefused(words);
    }
}
