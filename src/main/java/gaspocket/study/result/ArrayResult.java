package gaspocket.study.result;

import gaspocket.errors.Caution;
import gaspocket.errors.Reason;
import gaspocket.errors.Refusal;
import gaspocket.physics.Mode;
import gaspocket.physics.PitArray;
import gaspocket.physics.Response;
import gaspocket.rules.CavityOverlap;
import gaspocket.rules.Input;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * What the Array tab shows.
 *
 * @param alone mode 0 of one pit with no neighbours
 * @param motion of the wall
 */
public record ArrayResult(Drive drive, ArrayCurves curves, Answer<Mode> alone, Answer<Motion> motion)
        implements Solved {
    /** How long one step may refine the charts, so that it is shown within two or three frames. */
    private static final long STEP_NANOS = 12_000_000;

    /**
     * The wall in a free pattern or under sound.
     *
     * @param amplitudes of each pit's centre, row by row; the largest has modulus 1
     * @param mode absent under sound
     */
    public record Motion(List<Complex> amplitudes, double frequency, Optional<Mode> mode, List<Reason> warnings) {}

    /** The wall, and the first step of the charts. */
    public static ArrayResult solve(SolveRequest request) {
        Drive drive = Drive.ofArray(request);
        return new ArrayResult(
                drive,
                new ArrayCurves(request, isLarge(request) ? 0 : STEP_NANOS),
                Answer.of(() -> Resonances.requireRinging(request.solver().mode(request.pocket(), 0))),
                Answer.of(() -> request.get(Settings.ARRAY_DRIVEN) ? driven(drive) : free(request)));
    }

    @Override
    public SolveRequest request() {
        return drive.tuned();
    }

    private static boolean isLarge(SolveRequest request) {
        return request.get(Settings.ARRAY).rows() * request.get(Settings.ARRAY).columns() > 900;
    }

    private static Motion free(SolveRequest request) {
        PitArray array = request.get(Settings.ARRAY);
        Mode mode = request.arraySolver().mode(request.pocket(), 0);
        if (mode.isOverdamped()) {
            throw Refusal.PATTERN_OVERDAMPED.exception();
        }
        return new Motion(
                overPits(array, (row, column) -> new Complex(array.amplitude(row, column))),
                mode.frequency(),
                Optional.of(mode),
                Reason.behind(mode.warnings()));
    }

    private static Motion driven(Drive drive) {
        SolveRequest request = drive.tuned();
        Response response = request.arraySolver().response(request.pocket(), drive.omega());
        Complex perVolume =
                response.shape().elevation(0).divide(response.shape().volumeChange());
        List<Complex> centres = overPits(
                request.get(Settings.ARRAY),
                (row, column) -> response.shape(row, column).volumeChange().multiply(perVolume));
        double peak = centres.stream().mapToDouble(Complex::abs).max().orElseThrow();
        return new Motion(
                centres.stream().map(centre -> centre.divide(peak)).toList(),
                response.frequency(),
                Optional.empty(),
                // This tab shows no depinning pressure to warn of.
                Reason.behind(response.warnings(request.get(Settings.SOUND_PRESSURE))).stream()
                        .filter(warning -> !warning.is(Caution.DEPINNING_PAST_LINEAR_THEORY))
                        .toList());
    }

    private static List<Complex> overPits(PitArray array, BiFunction<Integer, Integer, Complex> value) {
        return IntStream.range(0, array.rows() * array.columns())
                .mapToObj(pit -> value.apply(pit / array.columns(), pit % array.columns()))
                .toList();
    }

    /** The pit whose own response is drawn, if the array has it. */
    public static OptionalInt chosenPit(Session session) {
        int pit = session.get(Settings.ARRAY_PIT);
        return pit >= 0
                        && pit
                                < session.get(Settings.ARRAY).rows()
                                        * session.get(Settings.ARRAY).columns()
                ? OptionalInt.of(pit)
                : OptionalInt.empty();
    }

    /** This result with its charts filled in by one more step. */
    public ArrayResult refined() {
        return new ArrayResult(drive, new ArrayCurves(request(), STEP_NANOS), alone, motion);
    }

    @Override
    public boolean isComplete() {
        return curves.isComplete();
    }

    @Override
    public Optional<Reason> refusal() {
        return motion.refusal();
    }

    @Override
    public List<Remark> remarks() {
        PitArray array = request().get(Settings.ARRAY);
        Stream<Reason> ofMotion = motion.value().stream()
                .flatMap(solved -> Stream.concat(
                        solved.warnings.stream(),
                        CouplingError.caveat(array, request().pocket()).stream()));
        // The wall is drawn overlapping even where its motion is refused.
        Stream<Reason> overlap = CavityOverlap.warning(request().session(), array.rows() * array.columns()).stream();
        return Remark.joined(
                Remark.warnings(Stream.concat(overlap, ofMotion).toList()),
                isAboutDrive() ? drive.remarks() : List.of());
    }

    @Override
    public List<Remark> remarksOnCharts() {
        SolveRequest request = request();
        return Remark.joined(
                Remark.ofGaps(
                        curves.responseGaps(request.session()),
                        omega -> Drive.place(omega, request.pocket()),
                        refusal()),
                Remark.ofGaps(
                        curves.pitchGaps(request.get(Settings.RADIATION)),
                        pitch -> Gaps.place(Input.PITCH, pitch),
                        refusal()),
                isAboutDrive() ? drive.offChart(curves.omegas()) : List.of());
    }

    /**
     * Whether remarks on the drive belong with this result. They always do in the window, which always shows the
     * drive's slider. In a file they do only if the array is shown under sound.
     */
    private boolean isAboutDrive() {
        return request().get(Settings.ARRAY_DRIVEN) || !request().exact();
    }
}
