/** The figures of the Array tab. */
@NullMarked
package gaspocket.figure.array;

import org.jspecify.annotations.NullMarked;
