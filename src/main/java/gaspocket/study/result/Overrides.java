package gaspocket.study.result;

import gaspocket.numerics.Interval;
import gaspocket.rules.Input;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a command line or an export can ask of a figure beyond its session.
 *
 * @param held derived inputs that keep their values while another input is varied
 * @param interval the range of the input that the Modes charts go against
 * @param shown the range that was typed for the x axis of the Modes charts, or as dimensionless ω for that of the response
 * @param until the dimensionless time at which a pluck ends
 * @param sweepSeconds how long the movie of a sweep lasts
 */
public record Overrides(
        List<Input> held,
        Optional<Interval> interval,
        Optional<Interval> shown,
        OptionalDouble until,
        double sweepSeconds,
        MapOverrides map) {
    public static final Overrides NONE =
            new Overrides(List.of(), Optional.empty(), Optional.empty(), OptionalDouble.empty(), 10, MapOverrides.NONE);

    public Overrides holding(List<Input> inputs) {
        return new Overrides(inputs, interval, shown, until, sweepSeconds, map);
    }

    public Overrides withInterval(Interval range) {
        return new Overrides(held, Optional.of(range), shown, until, sweepSeconds, map);
    }

    public Overrides showing(Optional<Interval> range) {
        return new Overrides(held, interval, range, until, sweepSeconds, map);
    }

    public Overrides withUntil(OptionalDouble time) {
        return new Overrides(held, interval, shown, time, sweepSeconds, map);
    }

    public Overrides withMap(MapOverrides other) {
        return new Overrides(held, interval, shown, until, sweepSeconds, other);
    }
}
