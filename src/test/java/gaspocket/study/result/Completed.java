package gaspocket.study.result;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Results after every step of their refinement. */
public final class Completed {
    private Completed() {}

    public static ArrayResult array(SolveRequest request) {
        return after(ArrayResult.solve(request), ArrayResult::refined);
    }

    public static StreamingResult streaming(SolveRequest request) {
        return after(StreamingResult.solve(request), StreamingResult::refined);
    }

    static <T extends Solved> T after(T first, UnaryOperator<T> step) {
        return Stream.iterate(first, step)
                .filter(Solved::isComplete)
                .findFirst()
                .orElseThrow();
    }
}
