/** Quantities as people type and read them, and the sentence that refuses bad input. */
@NullMarked
package gaspocket.units;

import org.jspecify.annotations.NullMarked;
