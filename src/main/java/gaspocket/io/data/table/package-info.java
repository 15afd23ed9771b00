/** A table of numbers, and all that its file says about each column. */
@NullMarked
package gaspocket.io.data.table;

import org.jspecify.annotations.NullMarked;
