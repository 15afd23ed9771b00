/** The dialogs. They are laid over the window, so they stay in front in full screen. */
@NullMarked
package gaspocket.app.dialog;

import org.jspecify.annotations.NullMarked;
