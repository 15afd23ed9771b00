/** The window as the desktop sees it: its place, full screen, theme, and the saving of these. */
@NullMarked
package gaspocket.app.stage;

import org.jspecify.annotations.NullMarked;
