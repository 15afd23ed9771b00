package gaspocket.figure.response;

import gaspocket.figure.chart.Axis;
import gaspocket.figure.chart.Chart;
import gaspocket.figure.chart.Legend;
import gaspocket.figure.layout.Headline;
import gaspocket.figure.modes.ModeText;
import gaspocket.figure.paint.Figure;
import gaspocket.figure.paint.Pen;
import gaspocket.figure.paint.ThemeColor;
import gaspocket.study.result.PitResponse;
import gaspocket.study.result.Ranking;
import gaspocket.study.result.ResponseResult;
import gaspocket.study.result.StreamingResult;
import gaspocket.study.session.Settings;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import gaspocket.units.Typography;
import java.util.ArrayList;
import java.util.List;

/** What the charts of several pits share: a pen and an entry of the legend for each pit, and the line that says which answers most. */
public final class PitComparison {
    /** Answers within this ratio read the same to two digits. */
    private static final double ALIKE = 1.05;

    private static final List<String> NO_RANKING =
            List.of("the pits cannot be compared,", "since not all of them have an answer.");

    private PitComparison() {}

    public static Pen pen(PitResponse pit) {
        return Pen.of(ThemeColor.ofPit(pit), 2);
    }

    public static List<Legend.Item> legend(ResponseResult result) {
        return result.pits().stream()
                .map(pit -> {
                    Legend.Item item = new Legend.Item(pit.name(), pen(pit));
                    return pit.isPin() ? item.ofPin(pit.pit().place()) : item;
                })
                .toList();
    }

    /** The name of a pit's curve in exported data. A pin's has the word "pinned", as on the charts of the modes. */
    public static String nameInData(String curve, PitResponse pit) {
        return pit.isPin() ? curve + ", pinned: " + pit.name() : curve;
    }

    /** The marks of the pocket's free modes. Among pins they are grey, since a colour then tells the pit. */
    public static List<Chart.Guide> modeMarks(ResponseResult result) {
        return ModeText.guides(
                        result.curve().resonances().ringing(),
                        ResponseUnits.of(result.request()).perOmega())
                .stream()
                .map(mark ->
                        result.pins().isEmpty() ? mark : new Chart.Guide(mark.value(), mark.label(), ThemeColor.MUTED))
                .toList();
    }

    /** Charts of the motion under the line on which pit swings most, if there are pins. */
    static Figure underVerdict(Figure charts, ResponseResult result) {
        List<String> halves = result.ranking()
                .map(ranking -> verdict(ranking, "swing", "", "as far as"))
                .orElse(NO_RANKING);
        return under(charts, result, List.of(String.join(" ", halves)));
    }

    /** The same for the chart of the jet. That is narrow, so the line is always broken, and the chart stays put whatever it says. */
    public static Figure underVerdict(Figure chart, StreamingResult result) {
        return under(
                chart,
                result.motion(),
                result.ranking()
                        .map(ranking -> verdict(
                                ranking,
                                "stir",
                                ", at "
                                        + Typography.typeset(Axis.reading(
                                                Axis.Kind.METRE_PER_SECOND,
                                                Math.abs(result.jetAtDrive(ranking.first())),
                                                2)),
                                "as fast as"))
                        .orElse(
                                result.isComplete()
                                        ? NO_RANKING
                                        : List.of("the pits are compared", "once their jets have been solved…")));
    }

    private static Figure under(Figure charts, ResponseResult result, List<String> verdict) {
        List<String> lines = new ArrayList<>(verdict);
        lines.set(
                0,
                "At "
                        + Typography.typeset(
                                Quantity.FREQUENCY.format(result.request().get(Settings.DRIVE), 4)) + ", "
                        + lines.get(0));
        return result.pins().isEmpty() ? charts : new Headline(List.copyOf(lines), true).above(charts);
    }

    /** In two halves. */
    private static List<String> verdict(Ranking ranking, String verb, String howMuch, String comparison) {
        String first = "“" + ranking.first().name() + "”";
        String second = "“" + ranking.second().name() + "”";
        return ranking.ratio() < ALIKE
                ? List.of(first + " " + verb + "s about", comparison + " " + second + ".")
                : List.of(
                        first + " " + verb + "s most" + howMuch + ":",
                        Typography.typeset(Numbers.compact(ranking.ratio(), 2)) + " times " + comparison + " " + second
                                + ".");
    }
}
