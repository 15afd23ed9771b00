/** The tour, and the way from one scene of a lecture to the next. */
@NullMarked
package gaspocket.study.lecture;

import org.jspecify.annotations.NullMarked;
