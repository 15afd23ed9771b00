package gaspocket.figure.text;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Note;
import gaspocket.errors.Reason;

/** A part of a text that was probably meant as mathematics, and why it is not set so. */
public record ShownAsTyped(String text, Note fault) {
    /** The warning, with a phrase such as " in the legend" after the text. */
    public Reason warning(String place) {
        return fault.of(ErrorPhrases.quote(text), place);
    }
}
