package gaspocket.study.sampling;

import gaspocket.errors.UserFacingException;
import gaspocket.physics.Pocket;
import gaspocket.rules.Input;
import gaspocket.study.result.Drive;
import gaspocket.study.result.Remark;
import gaspocket.units.Numbers;
import gaspocket.units.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places along a curve, or down a table, that have no answer. It gives each reason once, with the stretch over which it was met. */
public final class Gaps {
    /** Numbers and units have no run of four letters, so sentences that differ only in those have one reason. */
    private static final Pattern WORD = Pattern.compile("[A-Za-z]{4,}");

    private final Map<String, Gap> byReason = new LinkedHashMap<>();

    private record Gap(UserFacingException first, double from, double to) {
        Gap joined(Gap other) {
            return new Gap(first, Math.min(from, other.from), Math.max(to, other.to));
        }
    }

    /** The value of an answer at a place. A refusal is noted. */
    public <T> Optional<T> valueAt(double x, Answer<T> answer) {
        answer.refusal().ifPresent(refusal -> add(x, refusal));
        return answer.value();
    }

    public void add(double x, UserFacingException refusal) {
        byReason.merge(reason(refusal), new Gap(refusal, x, x), Gap::joined);
    }

    /** Notes the refusals at some rising places, and solves few of them: between two that have one reason, the others are taken to have it too. */
    public void addAlong(double[] places, DoubleFunction<Answer<?>> solve) {
        if (places.length > 0) {
            IntFunction<Optional<String>> reasonAt = index -> {
                Optional<UserFacingException> refusal =
                        solve.apply(places[index]).refusal();
                refusal.ifPresent(found -> add(places[index], found));
                return refusal.map(Gaps::reason);
            };
            bisect(0, reasonAt.apply(0), places.length - 1, reasonAt.apply(places.length - 1), reasonAt);
        }
    }

    private static void bisect(
            int from, Optional<String> first, int to, Optional<String> last, IntFunction<Optional<String>> reasonAt) {
        if (to - from > 1 && (first.isEmpty() || !first.equals(last))) {
            int middle = (from + to) / 2;
            Optional<String> between = reasonAt.apply(middle);
            bisect(from, first, middle, between, reasonAt);
            bisect(middle, between, to, last, reasonAt);
        }
    }

    public void addAll(Gaps other) {
        other.byReason.forEach((reason, gap) -> byReason.merge(reason, gap, Gap::joined));
    }

    /** A copy without the reason of an answer that says it already. */
    public Gaps besides(Answer<?> said) {
        Gaps rest = new Gaps();
        rest.addAll(this);
        said.refusal().ifPresent(refusal -> rest.byReason.remove(reason(refusal)));
        return rest;
    }

    /**
     * A remark for each reason.
     *
     * @param subject such as "Some rows are empty"
     * @param place writes a place with its unit
     */
    public List<Remark> remarks(String subject, DoubleFunction<String> place) {
        return byReason.values().stream()
                .map(gap -> {
                    String from = place.apply(gap.from);
                    String to = place.apply(gap.to);
                    return Remark.leftOut(
                            subject + (from.equals(to) ? " at " + from : " between " + from + " and " + to), gap.first);
                })
                .toList();
    }

    /** For the curves of a chart against an input. */
    public List<Remark> remarksAgainst(Input input) {
        return remarks("Values are missing", x -> place(input, x));
    }

    /** For the curves of a chart against a drive's dimensionless ω. */
    public List<Remark> remarksAgainstDrive(Pocket pocket) {
        return remarks("Values are missing", omega -> Drive.format(omega, pocket));
    }

    /** The first sentence for each reason among some refusals. */
    public static List<String> distinctSentences(Stream<UserFacingException> refusals) {
        Gaps gaps = new Gaps();
        refusals.forEach(refusal -> gaps.add(0, refusal));
        return gaps.byReason.values().stream()
                .map(gap -> gap.first.getMessage())
                .toList();
    }

    /** "150 nm", or "Oh = 0.2" for an input that has no unit. */
    public static String place(Input input, double x) {
        return (input.quantity() == Quantity.NUMBER ? input.symbol() + " = " : "") + input.format(Numbers.round(x, 3));
    }

    private static String reason(UserFacingException refusal) {
        return WORD.matcher(refusal.getMessage())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
    }
}
