package gaspocket.io.data;

import gaspocket.study.session.PocketInput;
import gaspocket.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units in which a column of frequency, length or pressure may be written. */
public final class ColumnUnits {
    private ColumnUnits() {}

    /** The size of a unit of frequency, in Hz. In a column's name, mhz can only be meant as MHz. */
    static Optional<Double> frequencyUnit(String symbol) {
        return symbol.equalsIgnoreCase("rad/s")
                ? Optional.of(1 / (2 * Math.PI))
                : Quantity.FREQUENCY
                        .unit(symbol.equalsIgnoreCase("mhz") && !symbol.equals("mHz") ? "MHz" : symbol)
                        .map(unit -> unit.size().doubleValue());
    }

    /** The size in SI of a unit of x, if it is one. */
    static Optional<Double> sizeOf(String symbol, Optional<PocketInput> against) {
        return against.isEmpty()
                ? frequencyUnit(symbol)
                : (against.get() == PocketInput.PRESSURE ? Quantity.PRESSURE : Quantity.LENGTH)
                        .unit(symbol)
                        .map(unit -> unit.size().doubleValue());
    }

    /** The units that a menu offers for x. */
    public static List<String> commonUnits(Optional<PocketInput> against) {
        return against.isEmpty()
                ? List.of("Hz", "kHz", "MHz", "rad/s")
                : against.get() == PocketInput.PRESSURE
                        ? List.of("Pa", "kPa", "MPa", "mbar", "bar", "atm")
                        : List.of("nm", "µm", "mm", "m");
    }

    /** The column's own unit, or else SI, or the window's unit where SI would be absurd. */
    public static String usualUnit(DataTable.Column column, Optional<PocketInput> against) {
        if (sizeOf(column.unit(), against).isPresent()) {
            return commonUnits(against).stream()
                    .filter(unit -> sizeOf(unit, against).equals(sizeOf(column.unit(), against)))
                    .findFirst()
                    .orElse(column.unit());
        }
        double largest = Arrays.stream(column.numbers()).max().orElse(0);
        return against.isEmpty()
                ? "Hz"
                : against.get() == PocketInput.PRESSURE ? (largest < 2000 ? "kPa" : "Pa") : largest > 0.05 ? "µm" : "m";
    }
}
