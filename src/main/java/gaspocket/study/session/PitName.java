package gaspocket.study.session;

import gaspocket.rules.Input;
import gaspocket.units.Quantity;
import gaspocket.units.Typography;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The name of a pit that a user has not named: its radius, and what else sets it apart, as in "22 µm pit, h = 20 µm". */
final class PitName {
    /** More would not fit in a legend. */
    private static final int MOST_DIFFERENCES = 2;

    private PitName() {}

    static String among(Session pit, List<Session> all) {
        String size = Quantity.LENGTH.format(pit.get(Input.RADIUS), 4) + " pit";
        Stream<String> model = Stream.of(PinnedCurves.modelOf(pit))
                .filter(own -> !all.stream().map(PinnedCurves::modelOf).allMatch(own::equals));
        Stream<String> inputs = Input.stored().stream()
                .filter(input -> input != Input.RADIUS && differs(input, pit, all))
                .map(input -> asSetByUser(input, pit))
                .filter(input -> differs(input, pit, all))
                .map(input -> input.equation(pit));
        return Typography.typeset(
                Stream.concat(Stream.of(size), Stream.concat(model, inputs).limit(MOST_DIFFERENCES))
                        .collect(Collectors.joining(", ")));
    }

    private static boolean differs(Input input, Session pit, List<Session> all) {
        return !input.isAbsentFrom(pit) && !all.stream().allMatch(other -> pit.agreesWith(other, input));
    }

    /** A designer knows a pit by its lengths, and not by their ratios. */
    private static Input asSetByUser(Input stored, Session pit) {
        return switch (stored) {
            case LAMBDA -> pit.isSphere() ? Input.VOLUME : Input.DEPTH;
            case NECK_RATIO -> Input.NECK;
            default -> stored;
        };
    }
}
