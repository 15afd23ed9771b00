/** Figures as image, vector and movie files. */
@NullMarked
package gaspocket.io.export;

import org.jspecify.annotations.NullMarked;
