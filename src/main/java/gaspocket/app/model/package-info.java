/** The window's state and its background work, with no controls: all of it is tested without a window. */
@NullMarked
package gaspocket.app.model;

import org.jspecify.annotations.NullMarked;
