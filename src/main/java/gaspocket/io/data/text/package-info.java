/** Finds the tables in a text that follows no specification. */
@NullMarked
package gaspocket.io.data.text;

import org.jspecify.annotations.NullMarked;
