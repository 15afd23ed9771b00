package gaspocket.solver.streaming;

import gaspocket.units.Numbers;
import java.util.Arrays;

/** The path of a tracer, as points with the time at which each is passed. If it is whole, the last point is the first again. */
public final class Streamline {
    private final double level;
    private final float[] rs;
    private final float[] zs;
    private final double[] times;
    private final double start;

    private Streamline(double level, float[] rs, float[] zs, double[] times, double start) {
        this.level = level;
        this.rs = rs;
        this.zs = zs;
        this.times = times;
        this.start = start;
    }

    /** Takes the points in the order of the flow. */
    static final class Builder {
        private final double level;
        private float[] rs = new float[16];
        private float[] zs = new float[16];
        private double[] times = new double[16];
        private int count;
        private double firstSpeed;
        private double lastSpeed;

        Builder(double level) {
            this.level = level;
        }

        void add(double r, double z, double speed) {
            if (count == rs.length) {
                rs = Arrays.copyOf(rs, 2 * count);
                zs = Arrays.copyOf(zs, 2 * count);
                times = Arrays.copyOf(times, 2 * count);
            }
            rs[count] = (float) r;
            zs[count] = (float) z;
            if (count == 0) {
                firstSpeed = speed;
            } else {
                double dr = rs[count] - rs[count - 1];
                double dz = zs[count] - zs[count - 1];
                times[count] =
                        times[count - 1] + 2 * Math.sqrt(dr * dr + dz * dz) / Math.max(1e-100, speed + lastSpeed);
            }
            lastSpeed = speed;
            count++;
        }

        Streamline closed() {
            add(rs[0], zs[0], firstSpeed);
            return open();
        }

        /** Whether it runs so long past its first segment, on which it starts. */
        boolean lasts(double duration) {
            return count > 2 && times[count - 1] - times[1] > duration;
        }

        Streamline open() {
            return new Streamline(
                    level, Arrays.copyOf(rs, count), Arrays.copyOf(zs, count), Arrays.copyOf(times, count), 0);
        }
    }

    /** This path with its time 0 where it comes nearest to a point. */
    Streamline startedNear(double r, double z) {
        double nearest = Double.POSITIVE_INFINITY;
        double when = 0;
        for (int k = 0; k + 1 < rs.length; k++) {
            double dr = rs[k + 1] - rs[k];
            double dz = zs[k + 1] - zs[k];
            double share = Numbers.clamp(((r - rs[k]) * dr + (z - zs[k]) * dz) / (dr * dr + dz * dz + 1e-30), 0, 1);
            double offR = rs[k] + share * dr - r;
            double offZ = zs[k] + share * dz - z;
            if (offR * offR + offZ * offZ < nearest) {
                nearest = offR * offR + offZ * offZ;
                when = times[k] + share * (times[k + 1] - times[k]);
            }
        }
        return new Streamline(level, rs, zs, times, when);
    }

    /** Its ψ, which is positive if its side nearer the axis rises. */
    public double level() {
        return level;
    }

    public int points() {
        return rs.length;
    }

    public double r(int point) {
        return rs[point];
    }

    public double z(int point) {
        return zs[point];
    }

    /** The r and z of a tracer at a time. On a whole path that can be any, earlier or later. */
    public double[] at(double time) {
        double period = times[times.length - 1];
        double within = period == 0 ? 0 : start + time - period * Math.floor((start + time) / period);
        int found = Arrays.binarySearch(times, within);
        int k = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        double share = times[k + 1] > times[k] ? (within - times[k]) / (times[k + 1] - times[k]) : 0;
        return new double[] {rs[k] + share * (rs[k + 1] - rs[k]), zs[k] + share * (zs[k + 1] - zs[k])};
    }
}
