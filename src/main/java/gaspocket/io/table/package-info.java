/** Rows of numbers as aligned text, CSV or JSON. */
@NullMarked
package gaspocket.io.table;

import org.jspecify.annotations.NullMarked;
