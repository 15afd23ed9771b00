package gaspocket.study.result;

import gaspocket.errors.Refusal;
import gaspocket.physics.Pocket;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.physics.Streaming;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Pits that have to be solved together: those in one wall, or a single pit that is alone. A drive is given as the dimensionless ω of
 * the first.
 *
 * @param pitch in m; 0 for a pit that is alone
 */
public record CoupledPits(List<SolveRequest> pits, double pitch) {
    public static CoupledPits alone(SolveRequest pit) {
        return new CoupledPits(List.of(pit), 0);
    }

    /** The pocket and the pins of a request, in the order of their row: all together if they are in one wall, and otherwise each alone. */
    public static List<CoupledPits> of(SolveRequest request) {
        Pits row = new Pits(request.session());
        List<SolveRequest> pits =
                row.sessions().stream().map(request::withSession).toList();
        if (!row.areInOneWall()) {
            return pits.stream().map(CoupledPits::alone).toList();
        }
        row.requirePossibleWall();
        return List.of(new CoupledPits(pits, request.get(Settings.WALL_PITCH)));
    }

    private List<Pocket> pockets() {
        return pits.stream().map(SolveRequest::pocket).toList();
    }

    /** What the ω of the first pit is multiplied by to give that of the pit at an index. */
    public double omegaRatio(int index) {
        return pits.get(0).pocket().rate() / pits.get(index).pocket().rate();
    }

    private double hertz(double omega) {
        return omega * Drive.hertzPerOmega(pits.get(0).pocket());
    }

    /** The motion of each pit. In a wall, one that is refused takes the others with it. */
    public List<Answer<Response>> responses(double omega) {
        return responses(pits.get(0).solver(), omega);
    }

    List<Answer<Response>> responses(Solver solver, double omega) {
        if (pits.size() == 1) {
            return List.of(Answer.of(() -> solver.response(pits.get(0).pocket(), omega)));
        }
        Answer<List<Response>> row = Answer.of(() -> solver.responsesInRow(pockets(), pitch, hertz(omega)));
        // A volume that has converged alone is that of one pit with no neighbours, so it must not be taken for any of
        // these.
        Answer<List<Response>> whole =
                row.refusal().flatMap(Refusal::convergedVolume).isPresent()
                        ? Answer.refused(Refusal.RESPONSE_NOT_CONVERGED.of(
                                row.refusal().orElseThrow().values().get(0)))
                        : row;
        return IntStream.range(0, pits.size())
                .mapToObj(index -> whole.map(all -> all.get(index)))
                .toList();
    }

    /** The streaming over the pit at an index. */
    public Streaming streaming(int index, double omega) {
        Solver solver = pits.get(0).solver();
        return pits.size() == 1
                ? solver.streaming(pits.get(0).pocket(), omega)
                : solver.streamingInRow(pockets(), pitch, hertz(omega), index);
    }
}
