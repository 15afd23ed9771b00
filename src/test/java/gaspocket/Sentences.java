package gaspocket;

import gaspocket.cli.Run;
import gaspocket.errors.Reason;
import gaspocket.study.result.Remark;
import gaspocket.study.result.Solved;
import java.util.List;
import java.util.stream.Stream;

/** Reasons and remarks as words, for tests that check what a user reads. */
public final class Sentences {
    /** How the sentence for a fault of the program starts. */
    public static final String UNEXPECTED = "Something unexpected went wrong";

    private Sentences() {}

    public static List<String> of(List<Remark> remarks) {
        return ofReasons(Remark.reasons(remarks));
    }

    /** With the flags of the command line. */
    public static List<String> ofReasons(List<Reason> reasons) {
        return reasons.stream().map(Run::sentence).toList();
    }

    /** Every remark of a result: its refusal, those on the inputs as they are set, and those on its charts. */
    public static List<String> of(Solved result) {
        return ofReasons(Stream.concat(
                        result.refusal().stream(),
                        Remark.reasons(Remark.joined(result.remarks(), result.remarksOnCharts())).stream())
                .toList());
    }
}
