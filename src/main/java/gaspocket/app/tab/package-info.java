/** The tabs. */
@NullMarked
package gaspocket.app.tab;

import org.jspecify.annotations.NullMarked;
