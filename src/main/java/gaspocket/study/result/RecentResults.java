package gaspocket.study.result;

import gaspocket.numerics.BoundedCache;
import gaspocket.physics.Pluck;
import gaspocket.solver.streaming.StreamingPattern;
import gaspocket.study.sampling.AdaptiveSamples;
import gaspocket.study.sampling.Tracers;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The last few results that are slow to solve, so that changing only how one is shown does not solve it again. A window owns
 * one, and so does each command and export. Every key is a record of exactly what decides its result.
 */
public final class RecentResults {
    /** The pocket and four pins, with room to spare for a drag. The same goes for the curves of the jet. */
    final BoundedCache<ResponseResult.Key, List<ResponseCurve>> responseCurves = new BoundedCache<>(7);

    final BoundedCache<FlowField.Key, FlowField> flowFields = new BoundedCache<>(2);
    final BoundedCache<PluckResult.Key, Pluck> plucks = new BoundedCache<>(2);

    final BoundedCache<StreamingPattern.Key, Tracers> tracers = new BoundedCache<>(1);
    final BoundedCache<JetCurve.Key, JetCurve> jetCurves = new BoundedCache<>(7);

    /** Seven sets can be on one chart. These curves, and the arrays', are replaced as they are refined. */
    final BoundedCache<CurvesAgainstInput.Key, CurvesAgainstInput> modeCurves = new BoundedCache<>(16);

    /** Each takes about 2 MB, and is replaced as it is refined. */
    final BoundedCache<MapResult.Key, MapResult.Sampled> maps = new BoundedCache<>(3);

    /** Seven sets of up to eight curves. */
    final BoundedCache<SampledCurve.Key, SampledCurve> sampledCurves = new BoundedCache<>(56);

    /** Seven sets of three curves, each of some hundreds of points. */
    final BoundedCache<CurvesAgainstP.PointKey, Complex> pointsAgainstP = new BoundedCache<>(20_000);

    final BoundedCache<ArrayCurves.ResponseKey, AdaptiveSamples> arrayResponses = new BoundedCache<>(3);
    final BoundedCache<ArrayCurves.PitchKey, AdaptiveSamples> arrayPitches = new BoundedCache<>(3);
}
