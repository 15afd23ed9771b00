package gaspocket.cli;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The warnings of a table whose rows are not kept. Each is given once, with the numbers of the first row that has it. */
final class RowWarnings {
    private final List<Reason> firsts = new ArrayList<>();

    /** Of the warnings that the sound is too loud, only the one that names the lowest pressure is given. That pressure suits every row. */
    private Optional<Reason> tooLoud = Optional.empty();

    /** Takes the warnings of a row, as the API gives them. */
    void add(List<String> warnings) {
        for (Reason warning : Reason.behind(warnings)) {
            if (warning.kind() instanceof Caution caution && caution.namesSoundPressure()) {
                tooLoud = tooLoud.filter(worst -> worst.number(0) <= warning.number(0))
                        .or(() -> Optional.of(warning));
            } else if (firsts.stream().noneMatch(warning::isLike)) {
                firsts.add(warning);
            }
        }
    }

    List<Reason> reasons() {
        return Stream.concat(firsts.stream(), tooLoud.stream()).toList();
    }
}
