/** Pictures of one mode in its pit: the cross-section, the surface in three dimensions, and the flow. */
@NullMarked
package gaspocket.figure.pit;

import org.jspecify.annotations.NullMarked;
