package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.InvalidInputException;
import gaspocket.io.data.CellChoice;
import gaspocket.io.data.table.CellRange;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says which rows of a file are the measurement. */
final class RowsOption {
    private static final Pattern RANGE = Pattern.compile("(?=.*\\d)(\\d{0,9}) *(?:([-–]) *(\\d{0,9}))?");

    @Option(
            names = "--rows",
            paramLabel = "LIST",
            description =
                    "The file's lines or the sheet's rows to read, such as 2-5,8-. A mean or a total is read only if it is named alone.")
    private @Nullable String rows;

    boolean isGiven() {
        return rows != null;
    }

    CellChoice cells() {
        if (rows == null) {
            return CellChoice.ALL;
        }
        List<CellRange> ranges =
                Stream.of(rows.split(",", -1)).map(RowsOption::range).toList();
        return new CellChoice(
                ranges,
                ranges.stream()
                        .filter(range -> range.top() == range.bottom())
                        .collect(Collectors.toMap(CellRange::top, range -> true, (first, again) -> first)));
    }

    private static CellRange range(String text) {
        Matcher ends = RANGE.matcher(text.strip());
        if (ends.matches()) {
            int top = ends.group(1).isEmpty() ? 1 : Integer.parseInt(ends.group(1));
            int bottom = ends.group(2) == null
                    ? top
                    : ends.group(3).isEmpty() ? CellChoice.END : Integer.parseInt(ends.group(3));
            if (top >= 1 && top <= bottom) {
                return new CellRange(top, 1, bottom, CellChoice.END);
            }
        }
        throw new InvalidInputException(
                "--rows must list numbers from 1, or rising ranges of them, such as 2-5,8-, not "
                        + ErrorPhrases.quote(text) + ".");
    }
}
