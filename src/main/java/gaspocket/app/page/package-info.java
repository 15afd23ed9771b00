/** The tabs. */
@NullMarked
package gaspocket.app.page;

import org.jspecify.annotations.NullMarked;
