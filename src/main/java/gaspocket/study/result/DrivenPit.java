package gaspocket.study.result;

import gaspocket.physics.Streaming;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the pits that a sound drives: the pocket under the sliders, or a pin.
 *
 * @param place in their row
 * @param index among the pits with which it is solved
 */
public record DrivenPit(int place, CoupledPits coupled, int index) {
    /** Those of a request, in the order of their row. */
    public static List<DrivenPit> allOf(SolveRequest request) {
        List<DrivenPit> all = new ArrayList<>();
        for (CoupledPits coupled : CoupledPits.of(request)) {
            for (int index = 0; index < coupled.pits().size(); index++) {
                all.add(new DrivenPit(all.size(), coupled, index));
            }
        }
        return List.copyOf(all);
    }

    /** The request with this pit's inputs. */
    public SolveRequest request() {
        return coupled.pits().get(index);
    }

    /** Its streaming at its own dimensionless ω. */
    public Streaming streaming(double omega) {
        return coupled.streaming(index, omega / coupled.omegaRatio(index));
    }
}
