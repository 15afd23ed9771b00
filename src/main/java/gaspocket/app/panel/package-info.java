/** The bars and panels around the tabs. */
@NullMarked
package gaspocket.app.panel;

import org.jspecify.annotations.NullMarked;
