/** The liquid over a meniscus that is pinned at the foot of a neck. */
@NullMarked
package gaspocket.solver.neck;

import org.jspecify.annotations.NullMarked;
