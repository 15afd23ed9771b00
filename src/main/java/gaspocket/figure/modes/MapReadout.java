package gaspocket.figure.modes;

import gaspocket.errors.Failure;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.figure.chart.Axis;
import gaspocket.rules.BulgeRange;
import gaspocket.rules.Input;
import gaspocket.study.result.MapResult;
import gaspocket.study.result.MapSlope;
import gaspocket.study.sampling.Answer;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import gaspocket.units.Typography;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The words of a map: the value and the slopes at its cursor, and the labels of its hatching. */
final class MapReadout {
    private MapReadout() {}

    /** Always two lines, so that the map under them stays put. */
    static List<String> lines(MapResult result, Axis.Kind kind) {
        String quantity = result.mapped().colour().noun();
        Answer<Double> value = result.value();
        List<String> lines = value.value()
                .map(known -> List.of(
                        "At the cursor the " + quantity + " is "
                                + Axis.reading(kind, known, kind == Axis.Kind.PERCENT ? 2 : 4) + ", and it changes by",
                        slopes(result, kind)))
                .orElseGet(() -> List.of(
                        "At the cursor there is no " + quantity + ":",
                        inBrief(value.refusal().orElseThrow()) + "."));
        return lines.stream().map(Typography::typeset).toList();
    }

    private static String slopes(MapResult result, Axis.Kind kind) {
        return result.slopes().stream()
                .map(slope -> slope(slope, result, kind))
                .collect(Collectors.joining(", and ", "", "."));
    }

    /** It is for a unit that suits the input's value. Where no unit does, as for a plain number, it is for one per cent of that value. */
    private static String slope(MapSlope slope, MapResult result, Axis.Kind kind) {
        Input input = slope.input();
        if (slope.perUnit().isEmpty()) {
            return "no single rate with " + input.noun();
        }
        double value = result.request().get(input);
        Quantity.Unit unit = input.is(Input.Trait.LINEAR) || value == 0
                ? input.shownUnit()
                : input.quantity().unitFor(value);
        boolean relative = value != 0 && (input.quantity() == Quantity.NUMBER || unit.count(value) > 1000);
        double change = slope.perUnit().getAsDouble()
                * (relative ? value / 100 : unit.size().doubleValue());
        String step = relative
                ? "1 %"
                : unit.symbol().isEmpty() ? "unit" : input.quantity() == Quantity.ANGLE ? "degree" : unit.symbol();
        return amount(change, kind) + " per " + step + " of " + input.noun();
    }

    private static String amount(double change, Axis.Kind kind) {
        if (change == 0) {
            return "nothing";
        }
        String size = kind == Axis.Kind.PERCENT
                ? Numbers.compact(100 * Math.abs(change), 2) + " points"
                : Axis.reading(kind, Numbers.round(Math.abs(change), 2), 4);
        return (change > 0 ? "+" : "−") + size;
    }

    /** A few words on why there is no value. The note beside the map has the whole reason. */
    static String inBrief(Reason reason) {
        Optional<Reason> lossOfRim = BulgeRange.lossOfRimBehind(reason);
        if (lossOfRim.isPresent()) {
            return lossOfRim.get().is(Refusal.LIQUID_RUNS_IN) ? "liquid runs in" : "gas spreads";
        } else if (reason.kind().failure() == Failure.NOT_CONVERGED) {
            return "not resolved";
        }
        if (reason.is(Refusal.VALUE_OUT_OF_RANGE)) {
            return reason.values().get(0) + " out of range";
        }
        return reason.kind() instanceof Refusal refusal ? inBrief(refusal) : "not in this model";
    }

    private static String inBrief(Refusal refusal) {
        return switch (refusal) {
            case OVERDAMPED_ON_CURVE -> "overdamped";
            case UNDAMPED_ON_MAP -> "undamped";
            case OH_TOO_HIGH -> "Oh too high";
            case GAS_TOO_STIFF -> "gas too stiff";
            case VOLUME_OUT_OF_RANGE -> "volume out of range";
            case NECK_OUT_OF_RANGE -> "neck out of range";
            case BULGE_TOO_LARGE_FOR_NECK -> "bulge too large";
            case SPHERE_TOO_NARROW -> "sphere too narrow";
            case CAP_REACHES_BOTTOM -> "touches the bottom";
            case GAS_PRESSURE_NOT_ABOVE_ZERO -> "no gas pressure";
            case LIFE_ENDS -> "its life is over";
            case PRESSURE_TOO_HIGH_FOR_SEAL, PRESSURE_TOO_LOW_FOR_SEAL, BULGE_NOT_HELD, SEALED_BULGE_NOT_HELD ->
                "no such pocket";
            default -> "past a limit";
        };
    }
}
