package gaspocket.rules;

import gaspocket.numerics.Interval;
import gaspocket.units.Quantity;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The cells of one row of {@link Input}. Each method fills some in, and none is called once the row is built. */
final class InputRow {
    final String label;
    final String symbol;
    final String column;
    final Quantity quantity;
    final Quantity.Unit shownUnit;
    String meaning = "";
    String gloss = "";
    String axisName = "";
    String flag = "";
    String flagHelp = "";
    Interval limits = new Interval(0, Double.MAX_VALUE);
    Interval usual = limits;
    double initial;
    Input.Section section = Input.Section.NONE;
    final Map<Input.Use, Integer> places = new EnumMap<>(Input.Use.class);
    final Set<Input.Trait> traits = EnumSet.noneOf(Input.Trait.class);

    /** {@code column} names it in tables and session files, where the value is SI. A field shows it in {@code unit}. */
    InputRow(String label, String symbol, String column, String unit) {
        this.label = label;
        this.symbol = symbol;
        this.column = column;
        quantity = Quantity.measuredIn(unit);
        shownUnit = Quantity.shownAs(unit);
    }

    InputRow meaning(String sentence) {
        meaning = sentence;
        return this;
    }

    /** Its flag, with the line of help. */
    InputRow flag(String name, String help) {
        flag = name;
        flagHelp = help;
        return this;
    }

    /** The values that are allowed at all. */
    InputRow limits(double min, double max) {
        limits = new Interval(min, max);
        return this;
    }

    /** The range that real pits cover, for an input whose range depends on no other. */
    InputRow usual(double min, double max) {
        usual = new Interval(min, max);
        return this;
    }

    /** Its value in the paper's pit, unless that is 0 or follows from other inputs. */
    InputRow initial(double value) {
        initial = value;
        return this;
    }

    /** Leaves it without a value until one is given. */
    InputRow unset() {
        return initial(Double.NaN).traits(Input.Trait.UNSET);
    }

    InputRow slider(Input.Section place) {
        return slider(place, "");
    }

    /** With a few words beside a symbol that a newcomer does not know. */
    InputRow slider(Input.Section place, String words) {
        section = place;
        gloss = words;
        return this;
    }

    /** Its name on an axis, where that is not its label. */
    InputRow axis(String name) {
        axisName = name;
        return this;
    }

    /** Offers it for a use, at a place in that list. */
    InputRow offered(Input.Use use, int place) {
        places.put(use, place);
        return this;
    }

    InputRow traits(Input.Trait... all) {
        traits.addAll(List.of(all));
        return this;
    }
}
