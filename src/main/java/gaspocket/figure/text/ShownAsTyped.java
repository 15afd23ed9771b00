package gaspocket.figure.text;

import gaspocket.errors.ErrorPhrases;

/** A part of a text that was probably meant as mathematics, and why it is not set so. */
public record ShownAsTyped(String text, Reason reason) {
    /** What is wrong with it. */
    public enum Reason {
        UNKNOWN_COMMAND,
        MISSING_BRACE,
        OUTSIDE_FORMULA
    }

    /** The warning, with a phrase such as " in the legend" after the text. */
    public String sentence(String place) {
        String quoted = ErrorPhrases.quote(text) + place;
        return switch (reason) {
                    case UNKNOWN_COMMAND -> "The command " + quoted + " is not known";
                    case MISSING_BRACE -> "The formula " + quoted + " lacks a brace or an argument";
                    case OUTSIDE_FORMULA -> "The command " + quoted + " is not between two dollar signs";
                }
                + ", so it is shown as typed.";
    }
}
