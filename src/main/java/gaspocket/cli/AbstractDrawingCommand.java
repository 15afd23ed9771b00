package gaspocket.cli;

import gaspocket.errors.InvalidInputException;
import gaspocket.figure.FigureName;
import gaspocket.figure.view.View;
import gaspocket.io.AtomicFile;
import gaspocket.io.export.ExportFormat;
import gaspocket.io.export.ExportPage;
import gaspocket.io.export.PageSize;
import gaspocket.numerics.Interval;
import gaspocket.physics.InstrumentTerm;
import gaspocket.rules.Input;
import gaspocket.solver.Limits;
import gaspocket.study.result.ChartAxis;
import gaspocket.study.result.MapOverrides;
import gaspocket.study.result.Overrides;
import gaspocket.study.result.SolveRequest;
import gaspocket.study.session.MapInputs;
import gaspocket.study.session.Measurement;
import gaspocket.study.session.Session;
import gaspocket.study.session.Settings;
import gaspocket.units.EnumNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that draw have in common. */
abstract class AbstractDrawingCommand extends PocketCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The extension picks the format.")
    private String file = "";

    @Mixin
    private final PageOptions pageSize = new PageOptions();

    @Option(
            names = "--mode",
            paramLabel = "N",
            description = "The mode in the pit, of a map, or of fitted frequencies: 0 (default) to "
                    + Limits.HIGHEST_MODE + ".")
    private @Nullable Integer mode;

    @Option(names = "--compare", paramLabel = "MODELS", description = "Models to draw faintly, with commas, or none.")
    private @Nullable String compare;

    @Option(names = "--dimensionless", description = "Use the paper's dimensionless units.")
    private boolean dimensionless;

    @Option(names = "--linear", description = "Use a linear axis for the input.")
    private boolean linear;

    @Option(
            names = "--trace",
            description = "Draw the Modes charts' curves only up to the cursor, and mark no plateau.")
    private boolean trace;

    @Option(
            names = "--field",
            paramLabel = "NAME",
            description = "The flow's colours: vorticity (default) or pressure.")
    private @Nullable String field;

    @Mixin
    private final DriveOptions drive = new DriveOptions();

    @Mixin
    private final OtherPitsOption others = new OtherPitsOption();

    @Option(
            names = "--over",
            paramLabel = "INPUT",
            description = "The input that the Modes charts go against (default P).")
    private @Nullable String over;

    @Mixin
    private final IntervalOptions interval = new IntervalOptions();

    @Mixin
    private final PluckOptions pluck = new PluckOptions();

    @Mixin
    private final StyleOptions style = new StyleOptions();

    @Mixin
    private final RenameOption renames = new RenameOption();

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description =
                    "Measured points to draw: a sweep for response, array and fit, or frequencies for frequency, modes and fit; - is standard input.")
    private @Nullable String dataFile;

    @Mixin
    private final DataOptions data = new DataOptions();

    @Mixin
    private final InstrumentOption instrument = new InstrumentOption();

    /** How long a sweep lasts. */
    double seconds() {
        return Overrides.NONE.sweepSeconds();
    }

    /** The flags of a map. A command that draws none has none of them given. */
    MapOptions map() {
        return new MapOptions();
    }

    void draw(FigureName figure, List<ExportFormat> formats, PageSize usual, Terminal terminal) {
        Path path = AtomicFile.path(file);
        ExportFormat format = ExportFormat.of(
                path,
                ExportFormat.suiting(figure).stream().filter(formats::contains).toList());
        PageSize size = pageSize.size(figure, usual);
        if (others.isGiven()
                && (figure == FigureName.FIT
                        || figure.shownIn(Session.INITIAL).get(Settings.TAB) != Settings.Tab.RESPONSE)) {
            throw new InvalidInputException("--with goes with the figures response, row, streaming and jet.");
        }

        SolveRequest plain = others.request(inputs);
        inputs.requireCombinable(figure.features());
        Optional<List<InstrumentTerm>> terms = instrument.named();
        if (terms.isPresent() && figure != FigureName.FIT) {
            throw new InvalidInputException("--instrument goes with the figure fit.");
        }
        Session session = InstrumentOption.apply(
                terms, withData(figure, styled(pluck.applyTo(plain.session()), figure), terminal));
        if (trace) {
            requireTraceable(figure, session);
            session = session.withTraceUpToCursor();
        }
        SolveRequest request =
                plain.withSession(inputs.inArray() ? session.with(Settings.TAB, Settings.Tab.ARRAY) : session);
        ExportPage page = renames.applyTo(solveOrAdvise(
                withRanges(request, figure),
                asked -> ExportPage.of(figure, style.applyTo(asked, figure), size, Map.of())));
        format.write(page, path, terminal.progress());
        terminal.warn(format.warnings(page));
    }

    /** A request with what the flags say beyond its session: the inputs that hold, and the ranges. */
    private SolveRequest withRanges(SolveRequest request, FigureName figure) {
        Session shown = figure.shownIn(request.session());
        boolean isMap = View.shownBy(shown) == View.MAP;
        ChartAxis axis = ChartAxis.of(request);
        boolean againstTime = axis.input() == Input.TIME && shown.get(Settings.TAB) == Settings.Tab.MODES;
        Optional<Interval> ofUntil = againstTime
                ? pluck.untilAsTyped().map(until -> new Interval(0, DissolveCommand.lastTime(until)))
                : Optional.empty();
        Optional<Interval> range = interval.ends()
                .ofAxis(axis.input(), ofUntil.orElse(axis.range()))
                .or(() -> ofUntil);
        SolveRequest ranged = request.withOverrides(new Overrides(
                inputs.heldWhileVarying(isMap ? MapInputs.of(shown).both() : List.of(axis.input())),
                range,
                Optional.empty(),
                pluck.until(request.pocket()),
                seconds(),
                MapOverrides.NONE));
        return isMap ? map().withRanges(ranged, interval.ends(), range) : ranged;
    }

    private static void requireTraceable(FigureName figure, Session session) {
        if (figure == FigureName.SHAPES
                || View.shownBy(figure.shownIn(session)) != View.MODES
                || figure == FigureName.FIT) {
            throw new InvalidInputException(
                    "--trace goes with the figures frequency, damping, quality, energy and modes, and with the movie sweep.");
        }
    }

    private Session withData(FigureName figure, Session session, Terminal terminal) {
        if (dataFile == null) {
            Measurement saved = session.get(Settings.MEASUREMENT);
            if (data.hasReference() && saved.points().isEmpty()) {
                throw new InvalidInputException("A reference needs a sweep to divide; give a file with --data.");
            }
            return data.hasReference() || data.hasRows()
                    ? session.with(Settings.MEASUREMENT, data.applyTo(saved, terminal, terminal::tell))
                    : session;
        }
        boolean takesSweep =
                List.of(FigureName.RESPONSE, FigureName.FIT, FigureName.ARRAY).contains(figure);
        if (!takesSweep
                && !List.of(FigureName.FREQUENCY, FigureName.MODES, FigureName.SWEEP)
                        .contains(figure)) {
            throw new InvalidInputException("--data goes with the figures response, fit, array, frequency and modes.");
        }
        Optional<Input> asked = Optional.of(session.get(Settings.AGAINST))
                .filter(input -> over != null && (!takesSweep || figure == FigureName.FIT));
        if (asked.isPresent() && !Measurement.INPUTS.contains(asked.get())) {
            throw new InvalidInputException("Measured frequencies go against " + Input.either(Measurement.INPUTS)
                    + ", so --over must be one of those.");
        }
        Measurement measured = data.measurement(dataFile, asked, terminal, terminal::tell);
        if (measured.isSweep() != takesSweep && figure != FigureName.FIT) {
            throw new InvalidInputException(
                    takesSweep
                            ? "That table holds frequencies against an input; draw it with the figure frequency."
                            : "That table reads as a sweep; draw it with the figure response, or say with --over what its frequencies go against.");
        }
        return session.with(Settings.MEASUREMENT, measured)
                .with(Settings.AGAINST, measured.against().orElse(session.get(Settings.AGAINST)));
    }

    private Session styled(Session session, FigureName figure) {
        Session styled = drive.applyTo(session)
                .with(Settings.PHYSICAL_UNITS, session.get(Settings.PHYSICAL_UNITS) && !dimensionless)
                .with(Settings.LOG_P, session.get(Settings.LOG_P) && !linear);
        // Naming a frequency asks for the array under that sound.
        if (drive.omega(session.pocket()).isPresent()) {
            styled = styled.with(Settings.ARRAY_DRIVEN, true);
        }
        if (over != null) {
            styled = styled.with(Settings.AGAINST, EnumNames.parse(Input.chartable(), "--over", over));
        }
        styled = map().applyTo(styled, figure);
        if (mode != null) {
            styled = styled.withChecked(Settings.MODE, "--mode", mode);
        }
        if (field != null) {
            List<Settings.PitView> maps = List.of(Settings.PitView.PRESSURE, Settings.PitView.VORTICITY);
            styled = styled.with(Settings.PIT_VIEW, EnumNames.parse(maps, "--field", field));
        }
        if (compare != null) {
            List<String> names = compare.equals("none") ? List.of() : List.of(compare.split(",", -1));
            styled = styled.with(Settings.COMPARE, Settings.COMPARE.codec().read("--compare", names));
        }
        return styled;
    }
}
