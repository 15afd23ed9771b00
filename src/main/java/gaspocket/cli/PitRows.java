package gaspocket.cli;

import gaspocket.errors.Reason;
import gaspocket.physics.Response;
import gaspocket.physics.Solver;
import gaspocket.study.result.Drive;
import gaspocket.study.result.DrivenPit;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.sampling.Answer;
import gaspocket.study.sampling.Gaps;
import gaspocket.study.session.Pits;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.Quantity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pits of a table under sound. Each has a row at every frequency. With more than one, rows gain a column that numbers them. */
final class PitRows {
    private static final String COLUMN = "pit";

    private final SolveRequest request;
    private final List<DrivenPit> pits;

    PitRows(SolveRequest request) {
        this.request = request;
        pits = DrivenPit.allOf(request);
    }

    List<DrivenPit> pits() {
        return pits;
    }

    boolean isSingle() {
        return pits.size() == 1;
    }

    boolean areInOneWall() {
        return pits.get(0).coupled().pits().size() > 1;
    }

    /** A pit's own dimensionless ω, for that of the first. */
    double omegaOf(DrivenPit pit, double omega) {
        return omega * (request.pocket().rate() / pit.request().pocket().rate());
    }

    /** The motion of each pit, at the first one's ω. {@code solver} is for pits that are alone. */
    List<Answer<Response>> responses(Solver solver, double omega) {
        return areInOneWall()
                ? pits.get(0).coupled().responses(omega)
                : pits.stream()
                        .map(pit ->
                                Answer.of(() -> solver.response(pit.request().pocket(), omegaOf(pit, omega))))
                        .toList();
    }

    List<String> columns(List<String> ofOnePit) {
        return isSingle()
                ? ofOnePit
                : Stream.concat(ofOnePit.stream(), Stream.of(COLUMN)).toList();
    }

    /** A pit's row: its ω, the frequency, so many results, which are empty if there are none, and its number. */
    List<Object> row(DrivenPit pit, double omega, Optional<List<Double>> results, int count) {
        List<Object> cells =
                new ArrayList<>(List.of(omegaOf(pit, omega), omega * Drive.hertzPerOmega(request.pocket())));
        cells.addAll(results.orElse(Collections.nCopies(count, Double.NaN)));
        if (!isSingle()) {
            cells.add(pit.place());
        }
        return cells;
    }

    /** The name under which the gaps of one of a pit's curves are reported. */
    String nameOf(String curve, DrivenPit pit) {
        return isSingle() ? curve : curve + " of pit " + pit.place();
    }

    /** Why rows are empty. */
    List<Reason> notes(Gaps gaps) {
        return gaps.notes("Some rows are empty", omega -> Drive.place(omega, request.pocket()), Optional.empty());
    }

    /** The pit of a row of the full table. */
    Session pitOf(Function<String, Object> row) {
        return pits.get(isSingle() ? 0 : (Integer) row.apply(COLUMN)).request().session();
    }

    /** A column of the brief table, for a number whose unit depends on the row's pit. */
    BriefTable.Column column(String label, String source, BiFunction<Session, Double, Object> written) {
        return new BriefTable.Column(
                label,
                row -> BriefTable.Column.of(label, source, value -> written.apply(pitOf(row), value))
                        .cell()
                        .apply(row));
    }

    /** The brief table with these columns, under what the pits share. */
    BriefTable brief(List<BriefTable.Column> columns, boolean inArray) {
        Session session = request.session();
        List<String> heading = BriefTable.heading(
                request,
                input -> pits.stream()
                        .allMatch(pit -> pit.place() == 0
                                || session.agreesWith(pit.request().session(), input)),
                inArray,
                BriefTable.sound(session));
        if (isSingle()) {
            return new BriefTable(heading, columns);
        }
        List<String> names = new Pits(session).names();
        pits.forEach(pit -> heading.add(pit.place() + ": " + names.get(pit.place())));
        heading.add(
                areInOneWall()
                        ? "in one wall, " + Quantity.LENGTH.format(session.get(Settings.WALL_PITCH), 4) + " apart"
                        : "each alone");
        return new BriefTable(
                heading,
                Stream.concat(Stream.of(new BriefTable.Column(COLUMN, row -> row.apply(COLUMN))), columns.stream())
                        .toList());
    }
}
