package gaspocket.study.result;

import gaspocket.errors.Reason;
import java.util.List;
import java.util.Optional;

/** The result behind a view. One that is slow fills in step by step. */
public interface Solved {
    /** With the drive at which it was solved. */
    SolveRequest request();

    /** Why there is no answer at the inputs as they are set, although its charts may have curves. */
    default Optional<Reason> refusal() {
        return Optional.empty();
    }

    /** Where the model is stretched at those inputs. */
    List<Remark> remarks();

    /** What its charts leave out, and why. */
    default List<Remark> remarksOnCharts() {
        return List.of();
    }

    default boolean isComplete() {
        return true;
    }
}
