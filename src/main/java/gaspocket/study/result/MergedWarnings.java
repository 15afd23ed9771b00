package gaspocket.study.result;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The warnings of many answers, such as the rows of a table or several pits. Each is given once, with the numbers of the first that has it. */
public final class MergedWarnings {
    private final List<Reason> firsts = new ArrayList<>();

    /** Of the warnings that the sound is too loud, only the one that names the lowest pressure is given. That pressure suits them all. */
    private Optional<Reason> tooLoud = Optional.empty();

    /** A meniscus that comes off its rim is lost, and not only ill described. So that is said even if the theory ends at a lower pressure. */
    private Optional<Reason> shakenLoose = Optional.empty();

    /** Takes the warnings of one answer, as the API gives them. */
    public void add(List<String> warnings) {
        for (Reason warning : Reason.behind(warnings)) {
            if (warning.kind() instanceof Caution caution && caution.namesSoundPressure()) {
                tooLoud = lower(tooLoud, warning);
                shakenLoose = caution == Caution.SHAKEN_LOOSE ? lower(shakenLoose, warning) : shakenLoose;
            } else if (firsts.stream().noneMatch(warning::isLike)) {
                firsts.add(warning);
            }
        }
    }

    private static Optional<Reason> lower(Optional<Reason> known, Reason warning) {
        return known.filter(worst -> worst.number(0) <= warning.number(0)).or(() -> Optional.of(warning));
    }

    public List<Reason> reasons() {
        return Stream.concat(
                        firsts.stream(),
                        Stream.concat(tooLoud.stream(), shakenLoose.stream()).distinct())
                .toList();
    }
}
