package gaspocket.figure.chart;

import gaspocket.figure.paint.AxisRange;
import gaspocket.numerics.BoundedCache;
import gaspocket.units.Numbers;
import gaspocket.units.Typography;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Round ticks for an axis, as many as have room. */
final class AxisTicks {
    /** A drag holds the axes still, so it asks for the same ticks in every frame. */
    private static final BoundedCache<Key, List<Tick>> KNOWN = new BoundedCache<>(64);

    /** A minor tick has no label. */
    record Tick(double value, String label) {
        boolean isMinor() {
            return label.isEmpty();
        }
    }

    private record Key(Axis.Kind kind, AxisRange range, double unit, double most) {}

    private AxisTicks() {}

    /** The ticks of an axis over a range, for a line {@code length} units of the canvas long. */
    static List<Tick> of(Axis axis, AxisRange range, double length, boolean horizontal) {
        double most = Numbers.clamp(length / (horizontal ? 52 : 25), 2, 14);
        return KNOWN.get(new Key(axis.kind(), range, axis.unit(range).size().doubleValue(), most), AxisTicks::choose);
    }

    private static List<Tick> choose(Key key) {
        double min = key.range.min() / key.unit;
        double max = key.range.max() / key.unit;
        Map<Double, String> labels =
                areDecades(key.range) ? logarithmic(min, max, key.most) : linear(min, max, key.most, key.kind);
        return labels.entrySet().stream()
                .map(label -> new Tick(label.getKey() * key.unit, label.getValue()))
                .filter(tick -> Math.abs(key.range.position(tick.value) - 0.5) <= 0.5 + 1e-9)
                .toList();
    }

    /** Whether a range is ticked by decades. A short logarithmic one is ticked evenly. */
    static boolean areDecades(AxisRange range) {
        return range.log() && range.max() > 8 * range.min();
    }

    private static Map<Double, String> linear(double min, double max, double most, Axis.Kind kind) {
        double least = (max - min) / most;
        double step = Numbers.roundUp(least, 1, 2, 5);
        if (kind == Axis.Kind.COUNT) {
            step = Math.max(1, step);
        } else if (kind == Axis.Kind.DEGREE && step > 20) {
            step = least <= 45 ? 45 : least <= 90 ? 90 : 180;
        }
        Map<Double, String> labels = new TreeMap<>();
        for (long i = (long) Math.floor(min / step); i <= Math.ceil(max / step); i++) {
            labels.put(i * step, Numbers.format(i * step, 7));
        }
        return labels;
    }

    private static Map<Double, String> logarithmic(double min, double max, double most) {
        double decades = Math.log10(max / min);
        int stride = (int) Math.ceil(decades / (1.5 * most));
        Map<Double, String> labels = new TreeMap<>();
        for (int power = (int) Math.floor(Math.log10(min)); power <= Math.ceil(Math.log10(max)); power++) {
            for (int digit = 1; digit <= (decades > 7 ? 1 : 9); digit++) {
                double value = digit * Math.pow(10, power);
                boolean named = digit == 1
                        ? power % stride == 0
                        : (digit == 2 || digit == 5) && (decades < 2.5 ? 1.5 : 3) * decades < most;
                String label = power >= 4 || power < -2
                        ? (digit == 1 ? "" : digit + "×") + Typography.powerOfTen(power)
                        : Numbers.format(value, 1);
                labels.put(value, named ? label : "");
            }
        }
        return labels;
    }
}
