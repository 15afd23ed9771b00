package gaspocket.io.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Counts the rows that were left out, by reason, and names the first few of each. */
public final class SkippedRows {
    private static final int MOST_NAMED = 5;

    private final Map<String, List<Integer>> rowsByReason = new TreeMap<>();

    /** {@code reason} completes "a row with". */
    public void add(String reason, int row) {
        rowsByReason.computeIfAbsent(reason, first -> new ArrayList<>()).add(row);
    }

    /** {@code noun} is what the rows' numbers count, such as "line". */
    public List<String> sentences(String noun) {
        List<String> sentences = new ArrayList<>();
        rowsByReason.forEach((reason, rows) -> sentences.add("Skipped " + rows.size()
                + (rows.size() == 1 ? " row with " : " rows with ") + reason + ": "
                + firstFew(rows.stream().map(row -> noun + " " + row)) + "."));
        return sentences;
    }

    public static String firstFew(Stream<String> all) {
        List<String> names = all.limit(MOST_NAMED + 1).toList();
        return names.size() > MOST_NAMED
                ? String.join(", ", names.subList(0, MOST_NAMED)) + " and more"
                : String.join(", ", names);
    }
}
