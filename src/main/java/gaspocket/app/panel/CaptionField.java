package gaspocket.app.panel;

import gaspocket.study.session.LectureScene;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Where a caption is typed. Enter keeps it, as in any other field, and Shift+Enter starts a new line. */
final class CaptionField extends TextArea {
    /** {@code done} is called for Enter and for Tab, and {@code cut} when text past the limit has been left out. */
    CaptionField(Runnable done, Runnable cut) {
        setWrapText(true);
        setPromptText(
                "Type a caption for this scene, then Enter. Shift+Enter starts a new line, and $\\omega_0$ is a formula.");
        setTextFormatter(new TextFormatter<String>(change -> withinLimit(change, cut)));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
                event.consume();
                replaceSelection("\n");
            } else if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.TAB) {
                event.consume();
                done.run();
            }
        });
    }

    /** Text past the limit never enters the field, and a pasted tab becomes a space, so a caption is never refused whole. */
    private static TextFormatter.Change withinLimit(TextFormatter.Change change, Runnable cut) {
        String whole = change.getControlNewText();
        String added = change.getText().replace('\t', ' ');
        int excess = whole.codePointCount(0, whole.length()) - LectureScene.LONGEST_CAPTION;
        if (excess > 0) {
            change.setText(added.substring(0, added.offsetByCodePoints(added.length(), -excess)));
            int end = change.getRangeStart() + change.getText().length();
            change.selectRange(end, end);
            cut.run();
        } else {
            change.setText(added);
        }
        return change;
    }
}
