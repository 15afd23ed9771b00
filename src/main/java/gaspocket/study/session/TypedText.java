package gaspocket.study.session;

/** The limits that a title, a label and a pin's name share. */
final class TypedText {
    private TypedText() {}

    /** An escaped dollar sign counts as one character, so a text of an earlier format still fits once its signs are escaped. */
    static boolean fits(String text, int longest) {
        return text.replace("\\$", "$").length() <= longest && isPrintable(text);
    }

    /** Whether text can go into SVG and PDF as it is. */
    static boolean isPrintable(String text) {
        return text.codePoints()
                .noneMatch(
                        c -> Character.isISOControl(c) || (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff);
    }
}
