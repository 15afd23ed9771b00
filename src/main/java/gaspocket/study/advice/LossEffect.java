package gaspocket.study.advice;

import gaspocket.units.Numbers;
import gaspocket.units.Quantity;

/** One number of a result, without some losses and with them. */
sealed interface LossEffect {
    /** The relative change of a frequency that is worth a remark. */
    double FREQUENCY_THRESHOLD = 0.02;

    /** The same for Q, an amplitude or a speed. */
    double SIZE_THRESHOLD = 0.15;

    double without();

    double with();

    /** What follows "would lower" in a sentence: "mode 0's Q from 10.8 to 6.8". */
    String inFull();

    /** The same in a header: "Q to 6.8". */
    String inBrief();

    default double threshold() {
        return SIZE_THRESHOLD;
    }

    /** The relative change, in units of the threshold. */
    default double weight() {
        return with() == without() ? 0 : Math.abs(with() / without() - 1) / threshold();
    }

    default boolean matters() {
        return weight() >= 1;
    }

    default String verb() {
        return with() < without() ? "lower" : "raise";
    }

    /** Of a mode, in Hz. */
    record Frequency(int mode, double without, double with) implements LossEffect {
        @Override
        public double threshold() {
            return FREQUENCY_THRESHOLD;
        }

        @Override
        public String inFull() {
            return "mode " + mode + "'s frequency from " + format(without) + " to " + format(with);
        }

        @Override
        public String inBrief() {
            return "mode " + mode + " to " + format(with);
        }

        private static String format(double hertz) {
            return Quantity.FREQUENCY.format(hertz, 4);
        }
    }

    /** The Q of a mode, which is infinite where nothing damps it. */
    record Quality(int mode, double without, double with) implements LossEffect {
        @Override
        public String inFull() {
            return "mode " + mode + "'s Q from " + format(without) + " to " + format(with);
        }

        @Override
        public String inBrief() {
            return (mode == 0 ? "Q" : "mode " + mode + "'s Q") + " to " + format(with);
        }

        private static String format(double quality) {
            return Double.isInfinite(quality) ? "infinity" : Numbers.format(quality, quality < 10 ? 2 : 3);
        }
    }

    /** An amplitude or a speed, in any unit, under a drive in Hz. */
    record Driven(String noun, double hertz, double without, double with) implements LossEffect {
        @Override
        public String inFull() {
            return "the " + noun + " at " + Quantity.FREQUENCY.format(hertz, 4) + " " + change();
        }

        @Override
        public String inBrief() {
            return "the " + noun + " " + change();
        }

        private String change() {
            double factor = Math.max(with / without, without / with);
            return factor < 2
                    ? "by " + Math.round(100 * Math.abs(with / without - 1)) + " %"
                    : Numbers.brief(Numbers.round(factor, 2)) + "-fold";
        }
    }
}
