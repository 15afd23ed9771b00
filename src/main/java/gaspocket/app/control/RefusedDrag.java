package gaspocket.app.control;

import gaspocket.errors.InvalidInputException;
import java.util.function.DoubleConsumer;

/** A drag that goes past a limit stops at that limit, however fast the mouse was moving. */
final class RefusedDrag {
    private static final int HALVINGS = 9;

    private RefusedDrag() {}

    /** Moves as near to a refused position as is allowed, from one that is. {@code move} throws where it is refused. */
    static void approach(double allowed, double refused, DoubleConsumer move) {
        double good = allowed;
        double bad = refused;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (good + bad) / 2;
            try {
                move.accept(middle);
                good = middle;
            } catch (InvalidInputException stillRefused) {
                bad = middle;
            }
        }
    }
}
