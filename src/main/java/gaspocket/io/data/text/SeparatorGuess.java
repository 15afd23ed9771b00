package gaspocket.io.data.text;

import gaspocket.io.data.table.DataTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the longest run of like rows that any separator gives, and then the separator from those rows alone. */
final class SeparatorGuess {
    /** The lines that are tried at the start, in the middle and at the end. Any one of those may be all text. */
    private static final int WINDOW = 200;

    private static final int LONGEST_LINE = 2000;

    /** A run under a header that names its abscissa counts as this many times longer. */
    private static final double NAMED = 10;

    private final List<String> sample;
    private final Map<Separator, List<RowShape>> shapes = new EnumMap<>(Separator.class);

    private record Run(int from, int to, double weight) {}

    private SeparatorGuess(TextLines lines) {
        int count = lines.size();
        sample = IntStream.range(0, count)
                .filter(i -> i < WINDOW || i >= count - WINDOW || Math.abs(i - count / 2) < WINDOW / 2)
                .mapToObj(lines::get)
                .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
                .toList();
    }

    /** Empty if no line holds two numbers. */
    static Optional<Separator> of(TextLines lines) {
        SeparatorGuess guess = new SeparatorGuess(lines);
        return Arrays.stream(Separator.values())
                .map(guess::longestRun)
                .max(Comparator.comparingDouble(Run::weight))
                .filter(run -> run.weight > 0)
                .map(guess::separatorOf);
    }

    private List<RowShape> shapes(Separator separator) {
        Stream<List<String>> rows = sample.stream().map(line -> separator.split(line, DataTable.MAX_COLUMNS));
        return shapes.computeIfAbsent(
                separator, missing -> rows.map(RowShape::of).toList());
    }

    private Run longestRun(Separator separator) {
        List<RowShape> rows = shapes(separator);
        Run best = new Run(0, 0, 0);
        int from = 0;
        for (int to = 1; to <= rows.size(); to++) {
            if (to == rows.size() || rows.get(to).numbers() != rows.get(from).numbers()) {
                double weight = numberShare(separator, from, to);
                boolean named = weight > 0
                        && from > 0
                        && rows.get(from - 1).numbers() == 0
                        && SplitLines.namesAnAbscissa(separator.split(sample.get(from - 1), DataTable.MAX_COLUMNS));
                weight *= named && to - from > 1 ? NAMED : 1;
                best = weight > best.weight ? new Run(from, to, weight) : best;
                from = to;
            }
        }
        return best;
    }

    private double numberShare(Separator separator, int from, int to) {
        return shapes(separator).subList(from, to).stream()
                .filter(RowShape::isData)
                .mapToDouble(RowShape::numberShare)
                .sum();
    }

    /** A tab, semicolon or bar between numbers is always a separator. A space or a comma may be inside a cell. */
    private Separator separatorOf(Run run) {
        for (Separator certain : List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR)) {
            if (shapes(certain).subList(run.from, run.to).stream().allMatch(RowShape::isData)) {
                return certain;
            }
        }
        return wholeNumbers(Separator.COMMA, run) > wholeNumbers(Separator.SPACE, run) + 1e-9
                ? Separator.COMMA
                : Separator.SPACE;
    }

    /** Summed over the rows, the share of the cells with digits that are numbers. A wrong separator leaves broken ones. */
    private double wholeNumbers(Separator separator, Run run) {
        return IntStream.range(run.from, run.to)
                .filter(i -> shapes(separator).get(i).isData())
                .mapToDouble(i -> separator.split(sample.get(i), DataTable.MAX_COLUMNS).stream()
                        .filter(cell -> cell.chars().anyMatch(Character::isDigit))
                        .mapToDouble(cell -> Cell.isNumber(cell) ? 1 : 0)
                        .average()
                        .orElse(0))
                .sum();
    }
}
