package gaspocket.app.model;

import gaspocket.errors.Control;
import gaspocket.errors.Reason;
import gaspocket.io.ErrorLog;
import gaspocket.rules.Input;
import gaspocket.study.advice.Remedy;
import gaspocket.study.session.Change;
import gaspocket.units.Quantity;
import java.util.List;
import java.util.stream.Collectors;

/** Reasons and remedies as the window says them, by its own controls. */
public final class WindowWording {
    private WindowWording() {}

    public static String sentence(Reason reason) {
        return reason.sentence(WindowWording::name);
    }

    public static String sentences(List<Reason> reasons, String separator) {
        return reasons.stream().map(WindowWording::sentence).collect(Collectors.joining(separator));
    }

    /** The sentence for any failure, which is logged unless it is only bad input. */
    public static String report(Throwable failure) {
        return sentence(ErrorLog.report(failure));
    }

    private static String name(Control control) {
        return switch (control) {
            case TABLE, REFERENCE_TABLE -> "the menu “Table”";
            case X_COLUMN -> "the menu “Along the chart”";
            case Y_COLUMN, REFERENCE_COLUMN -> "the menu “Measured”";
            case X_UNIT -> "the menu under “Along the chart”";
            case Y_UNIT -> "the menu under “Measured”";
            case ROWS -> "a click on a row, or a drag over the cells";
            case Y_SCALE -> "the menu “written as”";
            case CENTRE, REFERENCE_CENTRE -> "the field “offset from”";
            case KIND_OF_TABLE -> "the menu “It holds”";
            case DIVISION -> "the menu “Divide by”";
            case MEASUREMENT -> "the File menu";
            case SATURATION -> "a saturation, under “Liquid and gas”";
            case WALL -> "the tick “In one wall”, on the Response tab";
            case ERROR_LOG -> "the error log under Help";
        };
    }

    /** The words on its button: "Set m to 0, and use the Stokes model". */
    public static String label(Remedy remedy) {
        String words = remedy.changes().stream().map(WindowWording::words).collect(Collectors.joining(", and "));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String words(Change change) {
        return switch (change.action()) {
            case SET_INPUT -> {
                Input input = change.input().orElseThrow();
                yield "set " + (input.noun().length() > 2 ? "the " : "") + input.noun() + " to "
                        + (change.value() == 0 ? "0" : input.format(change.value()));
            }
            case SET_DRIVE -> "drive at " + Quantity.FREQUENCY.format(change.value(), 3);
            case SET_SOUND_PRESSURE -> "lower the sound to " + Quantity.PRESSURE.format(change.value(), 2);
            case FOLLOW_LOUDEST_MODE -> "follow the loudest mode";
            case FOLLOW_MODE -> "follow mode " + (int) change.value();
            case USE_STOKES -> "use the Stokes model";
            case USE_POTENTIAL -> "use the Potential model";
            case MAKE_AXISYMMETRIC -> "set m to 0";
            case INCLUDE_HEAT -> "include heat";
            case INCLUDE_RADIATION -> "include radiated sound";
            case SHOW_VORTICITY -> "show the vorticity";
            case SHOW_RESPONSE -> "show the response to sound";
            case SHOW_DRIVEN_ARRAY -> "show the array under sound";
            case CHART_AGAINST_P -> "chart against P";
            case MAKE_PINS_AGREE -> "give the pins this liquid, pressure and model";
            case SET_WALL_PITCH -> "set the pitch to " + Input.PITCH.format(change.value());
            case USE_JACOBI, CHOOSE_TERMS, END_PLUCK ->
                throw new IllegalStateException(change + " leaves a session as it is, so its trial fails");
        };
    }
}
