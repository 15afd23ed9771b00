/** What happens around the start of JavaFX. */
@NullMarked
package gaspocket.app.startup;

import org.jspecify.annotations.NullMarked;
