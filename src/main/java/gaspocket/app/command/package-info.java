/** The commands of the window, and the keys that reach them. */
@NullMarked
package gaspocket.app.command;

import org.jspecify.annotations.NullMarked;
