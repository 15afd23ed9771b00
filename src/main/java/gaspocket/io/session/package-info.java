/** Session and preferences files. */
@NullMarked
package gaspocket.io.session;

import org.jspecify.annotations.NullMarked;
