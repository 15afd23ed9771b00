package gaspocket.study.sampling;

import gaspocket.errors.Refusal;
import gaspocket.physics.Response;
import org.apache.commons.math3.complex.Complex;

/** η(0) and H under sound, per unit p_a·a/σ. Where the meniscus has ripples too fine to resolve, H may have a value although η(0) has none. */
public record DrivenMotion(Answer<Complex> centre, Answer<Complex> volume) {
    /** The names of the curves that responses make. */
    public static final String CENTRE = "the centre";

    public static final String VOLUME = "the volume";
    public static final String DEPINNING = "the depinning pressure";

    public static DrivenMotion of(Answer<Response> response) {
        return response.refusal()
                .flatMap(Refusal::convergedVolume)
                .map(volume ->
                        new DrivenMotion(Answer.refused(Refusal.SHAPE_NOT_RESOLVED.of()), Answer.of(() -> volume)))
                .orElseGet(() -> new DrivenMotion(
                        response.map(solved -> solved.shape().elevation(0)),
                        response.map(solved -> solved.shape().volumeChange())));
    }
}
