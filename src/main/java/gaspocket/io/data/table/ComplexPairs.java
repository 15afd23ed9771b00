package gaspocket.io.data.table;

import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Joins each column of real parts with its imaginary parts, into a further column of their magnitude and phase. */
public final class ComplexPairs {
    private static final Pattern X = ColumnRole.words("x\\d?");
    private static final Pattern Y = ColumnRole.words("y\\d?");

    private ComplexPairs() {}

    /** The columns, and after them one for each pair. A part that has no partner, or a partner of zeros, is a plain column. */
    public static List<Column> added(List<Column> columns) {
        List<Column> all = new ArrayList<>(withLockInParts(columns));
        List<Column> imaginaries = new ArrayList<>(all.stream()
                .filter(column -> column.role() == ColumnRole.IMAGINARY)
                .toList());
        for (int i = 0; i < columns.size(); i++) {
            Column real = all.get(i);
            if (real.role() == ColumnRole.REAL) {
                Optional<Column> partner = partner(real, imaginaries);
                partner.ifPresent(imaginaries::remove);
                if (partner.filter(ComplexPairs::isNotZero).isPresent()) {
                    Heading both = real.heading();
                    String name = "|" + real.name() + ", " + partner.get().name() + "|";
                    Heading heading = new Heading(name, both.words(), both.unit(), "", ColumnRole.REAL, "");
                    int number = all.get(all.size() - 1).number() + 1;
                    double[] imaginary = partner.get().values();
                    all.add(Column.ofParts(number, heading, real.values(), imaginary)
                            .leavingOut(real::isLeftOut));
                } else {
                    all.set(i, real.withHeading(real.heading().withRole(ColumnRole.UNKNOWN)));
                }
            }
        }
        return List.copyOf(all);
    }

    /** Whether a column was added to those of the file, as the magnitude of two of them. */
    public static boolean isMadeOfParts(Column column) {
        return column.isComplex() && column.heading().role() == ColumnRole.REAL;
    }

    public static boolean isPartOf(Column part, Column whole) {
        return isMadeOfParts(whole)
                && (whole.name().startsWith("|" + part.name() + ", ")
                        || whole.name().endsWith(", " + part.name() + "|"));
    }

    private static boolean isNotZero(Column column) {
        return Arrays.stream(column.numbers()).anyMatch(value -> value != 0);
    }

    private static Optional<Column> partner(Column real, List<Column> imaginaries) {
        List<Column> alike = imaginaries.stream()
                .filter(other -> other.unit().equals(real.unit()))
                .toList();
        List<String> qualifiers = real.heading().qualifiers();
        return Stream.concat(
                        alike.stream()
                                .filter(other -> other.heading().qualifiers().equals(qualifiers)),
                        alike.stream().filter(other -> other.number() == real.number() + 1))
                .findFirst();
    }

    /** Beside a column of frequencies, X and Y are a lock-in amplifier's two parts, and Z′ and Z″ an impedance's. */
    private static List<Column> withLockInParts(List<Column> columns) {
        if (columns.stream().noneMatch(column -> column.role() == ColumnRole.FREQUENCY)) {
            return columns;
        }
        List<Column> marked = new ArrayList<>(columns);
        for (int i = 1; i < columns.size(); i++) {
            Column first = columns.get(i - 1);
            Column second = columns.get(i);
            boolean lockIn = first.heading().says(X)
                    && second.heading().says(Y)
                    && !first.unit().measures(Quantity.LENGTH);
            boolean primed = second.name().matches(".*(''|″).*") && first.name().matches("[^'′]+['′][^'′]*");
            if ((lockIn || primed) && first.role() == ColumnRole.UNKNOWN && second.role() == ColumnRole.UNKNOWN) {
                marked.set(i - 1, first.withHeading(first.heading().withRole(ColumnRole.REAL)));
                marked.set(i, second.withHeading(second.heading().withRole(ColumnRole.IMAGINARY)));
            }
        }
        return marked;
    }
}
