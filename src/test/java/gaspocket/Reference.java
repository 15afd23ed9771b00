package gaspocket;

import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.physics.FlowModel;
import gaspocket.physics.Mode;
import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import gaspocket.physics.Solver;
import gaspocket.units.EnumNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.math3.complex.Complex;

/** The reference tables, and the comparisons that tests make with them. */
public final class Reference {
    private Reference() {}

    /** One row of a table. */
    public record Row(Map<String, String> cells) {
        public double number(String column) {
            return Double.parseDouble(cells.get(column));
        }

        public int whole(String column) {
            return Integer.parseInt(cells.get(column));
        }

        public Complex complex(String prefix) {
            return new Complex(number(prefix + "_re"), number(prefix + "_im"));
        }

        public Complex zeta() {
            return new Complex(-number("beta"), number("omega"));
        }

        public Solver solver() {
            return Solver.of(EnumNames.parse(FlowModel.class, "model", cells.get("model")));
        }

        public Pocket pocket() {
            Pocket shaped = Pocket.DEFAULT
                    .with(Parameter.LAMBDA, Double.parseDouble(cells.getOrDefault("lambda", "1")))
                    .with(Parameter.BULGE, Double.parseDouble(cells.getOrDefault("bulge_deg", "0")))
                    .with(Parameter.NECK_RATIO, Double.parseDouble(cells.getOrDefault("neck_over_radius", "0")));
            return shaped.with(Parameter.P, number("P")).with(Parameter.OH, number("Oh"));
        }
    }

    public static List<Row> table(String name) throws IOException {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + name + ".csv")) {
            return rows(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    public static List<Row> rows(String csv) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        return format.parse(new StringReader(csv)).stream()
                .map(row -> new Row(row.toMap()))
                .toList();
    }

    public static Pocket pocket(double p, double oh) {
        return Pocket.DEFAULT.with(Parameter.P, p).with(Parameter.OH, oh);
    }

    public static Complex zeta(Mode mode) {
        return new Complex(-mode.beta(), mode.omega());
    }

    public static void assertNear(Complex expected, Complex actual, double distance) {
        assertTrue(
                expected.subtract(actual).abs() <= distance,
                () -> actual + " is not within " + distance + " of " + expected);
    }

    public static void assertRelative(Complex expected, Complex actual, double share) {
        assertNear(expected, actual, share * expected.abs());
    }
}
