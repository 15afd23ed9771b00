/** The window. Only this package and those inside it see JavaFX. */
@NullMarked
package gaspocket.app;

import org.jspecify.annotations.NullMarked;
