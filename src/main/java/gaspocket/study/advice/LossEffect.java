package gaspocket.study.advice;

import gaspocket.errors.Amount;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;

/** One number of a result, without some losses and with them. */
sealed interface LossEffect {
    /** The relative change of a frequency that is worth a remark. */
    double FREQUENCY_THRESHOLD = 0.02;

    /** The same for Q, an amplitude or a speed. */
    double SIZE_THRESHOLD = 0.15;

    /** If the losses change a number by this factor or more, the number that leaves them out is misleading. */
    double LARGE_FACTOR = 2;

    double without();

    double with();

    /** What follows "would" in a sentence: "lower mode 0's Q from 10.8 to 6.8". */
    Reason inFull();

    /** What follows "would lower" in a header: "Q to 6.8". */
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

    /** The larger of its two values over the smaller. */
    default double factor() {
        return Math.max(with() / without(), without() / with());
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
        public Reason inFull() {
            return Note.CHANGE_OF_FREQUENCY.of(verb(), mode, format(without), format(with));
        }

        @Override
        public String inBrief() {
            return "mode " + mode + " to " + format(with);
        }

        private static Amount format(double hertz) {
            return Quantity.FREQUENCY.amount(hertz, 4);
        }
    }

    /** The Q of a mode, which is infinite where nothing damps it. */
    record Quality(int mode, double without, double with) implements LossEffect {
        @Override
        public Reason inFull() {
            return Note.CHANGE_OF_QUALITY.of(verb(), mode, format(without), format(with));
        }

        @Override
        public String inBrief() {
            return (mode == 0 ? "Q" : "mode " + mode + "'s Q") + " to " + format(with);
        }

        private static Amount format(double quality) {
            return Double.isInfinite(quality)
                    ? new Amount(quality, "infinity")
                    : Numbers.amount(quality, quality < 10 ? 2 : 3);
        }
    }

    /** An amplitude or a speed, in any unit, under a drive in Hz. */
    record Driven(String noun, double hertz, double without, double with) implements LossEffect {
        @Override
        public Reason inFull() {
            return Note.CHANGE_UNDER_SOUND.of(verb(), noun, Quantity.FREQUENCY.amount(hertz, 4), change());
        }

        @Override
        public String inBrief() {
            return "the " + noun + " " + change();
        }

        private String change() {
            return factor() < LARGE_FACTOR
                    ? "by " + Math.round(100 * Math.abs(with / without - 1)) + " %"
                    : Numbers.brief(Numbers.round(factor(), 2)) + "-fold";
        }
    }
}
