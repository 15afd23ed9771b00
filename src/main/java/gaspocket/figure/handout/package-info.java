/** A scene cut into tiles for a web page, with every stop of its slider solved beforehand. */
@NullMarked
package gaspocket.figure.handout;

import org.jspecify.annotations.NullMarked;
