/** Fitting the inputs of a pocket to a measured sweep. */
@NullMarked
package gaspocket.study.fit;

import org.jspecify.annotations.NullMarked;
